"use client";

import { X } from "lucide-react";
import { useId, useRef, useState, type ReactNode } from "react";
import { useLanguage, useMessages } from "@/app/i18n/language";
import { IconButton } from "@/app/ui/button";
import { parseNumber } from "@/core/tables/parse-number";
import { pastedCells } from "@/core/tables/pasted-cells";
import styles from "./editable-grid.module.css";
import { GridCell, type CellValue } from "./grid-cell";
import { gridMessages } from "./messages";

export interface GridColumn<Key extends string = string> {
  key: Key;
  label: string;
  /** Shown in place of `label` in a narrow column. */
  shortLabel?: string;
  unit?: string;
  isNumber: boolean;
  /** px. Columns without one share what is left. */
  width?: number;
}

export interface GridRow<Key extends string = string> {
  id: string;
  cells: Partial<Record<Key, CellValue>>;
  placeholders?: Partial<Record<Key, string>>;
  /** The blank row in which the next one is typed: it cannot be removed. */
  isNew?: boolean;
}

interface EditableGridProps<Key extends string> {
  label: string;
  columns: readonly GridColumn<Key>[];
  rows: readonly GridRow<Key>[];
  readOnly?: boolean;
  /** `value` is undefined for an emptied cell. Returns the reason, translated, if it is refused. */
  onEdit(row: string, key: Key, value: CellValue): string | undefined;
  /** Several cells from a spreadsheet, pasted at a cell. Returns the reason if they are refused. */
  onPaste?(cells: string[][], at: { row: number; column: number }): string | undefined;
  onRemove?(row: string): void;
  /** Drawn over a cell, such as a colleague's presence. */
  overlay?(row: string, key: Key): ReactNode;
}

/** A small spreadsheet: arrows and Enter move, typing replaces, F2 amends, Esc gives up. */
export function EditableGrid<Key extends string>(props: EditableGridProps<Key>) {
  const { label, columns, rows, readOnly, onEdit, onPaste, onRemove, overlay } = props;
  const [t, language, refusalId] = [useMessages(gridMessages), useLanguage(), useId()];
  const body = useRef<HTMLTableSectionElement>(null);
  const [refusal, setRefusal] = useState<{ row: string; key: Key; reason: string } | null>(null);
  const canRemove = onRemove && !readOnly;

  // After the next render, by when an edit may have added the row below.
  const focus = (row: number, column: number) =>
    queueMicrotask(() => body.current?.rows[row]?.cells[column]?.querySelector("input")?.focus());

  function settle(row: string, key: Key, reason: string | undefined): boolean {
    setRefusal((last) => (reason ? { row, key, reason } : last?.row === row && last.key === key ? null : last));
    return !reason;
  }

  function commit(row: string, { key, isNumber }: GridColumn<Key>, typed: string): boolean {
    const text = typed.trim();
    const value = isNumber ? parseNumber(text, language) : text || undefined;
    return settle(row, key, text && value === undefined ? t("notANumber", { text }) : onEdit(row, key, value));
  }

  function paste(row: number, column: number, text: string): boolean {
    const cells = pastedCells(text);
    if (!onPaste || cells.flat().length < 2) return false;
    settle(rows[row]!.id, columns[column]!.key, onPaste(cells, { row, column }));
    return true;
  }

  return (
    <div>
      <div className={styles.frame}>
        <table className={styles.grid} aria-label={label}>
          <thead>
            <tr>
              {columns.map(({ key, label, shortLabel, unit, isNumber, width }) => (
                <th key={key} scope="col" title={label} style={{ width }} data-numeric={isNumber || undefined}>
                  {shortLabel ?? label}
                  {unit && <span className={styles.unit}>{unit}</span>}
                </th>
              ))}
              {canRemove && <td className={styles.action} />}
            </tr>
          </thead>
          <tbody ref={body}>
            {rows.map(({ id, cells, placeholders, isNew }, row) => (
              <tr key={id} data-row={id}>
                {columns.map((column, index) => (
                  <td key={column.key} data-column={column.key}>
                    <GridCell
                      label={t("cell", { column: column.label, row: row + 1 })}
                      value={cells[column.key]}
                      isNumber={column.isNumber}
                      placeholder={placeholders?.[column.key]}
                      readOnly={readOnly}
                      refusalId={refusal?.row === id && refusal.key === column.key ? refusalId : undefined}
                      onCommit={(text) => commit(id, column, text)}
                      onCancel={() => settle(id, column.key, undefined)}
                      onMove={(down, right) => focus(row + down, index + right)}
                      onPaste={(text) => paste(row, index, text)}
                    />
                    {overlay?.(id, column.key)}
                  </td>
                ))}
                {canRemove && (
                  <td className={styles.action}>
                    {!isNew && (
                      <IconButton
                        size="small"
                        label={t("remove", { row: row + 1 })}
                        icon={<X size={12} />}
                        onClick={() => (onRemove(id), focus(row, 0))}
                      />
                    )}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {refusal && rows.some(({ id }) => id === refusal.row) && (
        <p id={refusalId} role="alert" className={styles.refusal}>
          {refusal.reason}
        </p>
      )}
    </div>
  );
}
