import { useState, type KeyboardEvent } from "react";
import { useLanguage } from "@/app/i18n/language";
import { editableNumber } from "@/core/tables/parse-number";
import styles from "./editable-grid.module.css";

export type CellValue = string | number | undefined;

interface GridCellProps {
  label: string;
  value: CellValue;
  isNumber: boolean;
  placeholder?: string;
  readOnly?: boolean;
  /** The id of the message that refuses what was typed here. */
  refusalId?: string;
  /** Returns whether the text was taken. */
  onCommit(text: string): boolean;
  onCancel(): void;
  onMove(rows: number, columns: number): void;
  /** Returns whether it took the text, in place of the input. */
  onPaste(text: string): boolean;
}

/** What is typed stays here until it is committed, so a colleague's edit never replaces half-typed text. */
export function GridCell({ label, value, isNumber, placeholder, readOnly, refusalId, ...on }: GridCellProps) {
  const language = useLanguage();
  const [typed, setTyped] = useState<string | null>(null);
  const stored = typeof value === "number" ? editableNumber(value, language) : (value ?? "");

  function commit(): boolean {
    const isTaken = typed === null || on.onCommit(typed);
    if (isTaken) setTyped(null);
    return isTaken;
  }

  function cancel() {
    setTyped(null);
    on.onCancel();
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    const { selectionStart, selectionEnd, value: text } = event.currentTarget;
    const isAllSelected = typed === null && selectionStart === 0 && selectionEnd === text.length;
    const moves: Record<string, [number, number] | false> = {
      Enter: [event.shiftKey ? -1 : 1, 0],
      ArrowDown: [1, 0],
      ArrowUp: [-1, 0],
      ArrowLeft: !event.shiftKey && (isAllSelected || selectionEnd === 0) && [0, -1],
      ArrowRight: !event.shiftKey && (isAllSelected || selectionStart === text.length) && [0, 1],
    };
    const move = !event.nativeEvent.isComposing && moves[event.key];
    if (move) {
      if (commit()) on.onMove(...move);
    } else if (event.key === "F2") event.currentTarget.setSelectionRange(text.length, text.length);
    else if (event.key === "Escape" && typed !== null) cancel();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <input
      className={isNumber ? styles.number : styles.text}
      value={typed ?? stored}
      title={isNumber ? undefined : stored}
      placeholder={placeholder}
      readOnly={readOnly}
      inputMode={isNumber ? "decimal" : undefined}
      autoComplete="off"
      spellCheck={false}
      aria-label={label}
      aria-invalid={refusalId !== undefined}
      aria-describedby={refusalId}
      onChange={(event) => setTyped(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={commit}
      onKeyDown={onKeyDown}
      onPaste={(event) => {
        if (readOnly || !on.onPaste(event.clipboardData.getData("text/plain"))) return;
        event.preventDefault();
        setTyped(null);
      }}
    />
  );
}
