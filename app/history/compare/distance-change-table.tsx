import { useLanguage, useMessages } from "@/app/i18n/language";
import { Badge } from "@/app/ui/badge";
import { Table } from "@/app/ui/table";
import { distanceCells, DISTANCE_COLUMNS } from "@/core/history/describe-distances";
import { hasGrown, type DistanceChange } from "@/core/history/diff-distances";
import { distanceMessages } from "@/core/history/messages";
import type { Study } from "@/core/study/types";
import { compareMessages } from "../messages";
import styles from "./compare.module.css";

const FIGURES: string[] = ["before", "after", "change"];

interface DistanceChangeTableProps {
  changes: DistanceChange[];
  before: Study;
  after: Study;
  onShow?(change: DistanceChange): void;
}

export function DistanceChangeTable({ changes, before, after, onShow }: DistanceChangeTableProps) {
  const heading = useMessages(distanceMessages);
  const language = useLanguage();
  return (
    <Table label={useMessages(compareMessages)("distances")}>
      <thead>
        <tr>
          {DISTANCE_COLUMNS.map((column) => (
            <th key={column} scope="col" data-numeric={FIGURES.includes(column) || undefined}>
              {heading(column)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {changes.map((change) => {
          const cells = distanceCells(change, before, after, language);
          return (
            <tr key={[change.scenario, change.weather, change.threshold].join()}>
              <th scope="row">
                {onShow ? (
                  <button type="button" className={styles.show} onClick={() => onShow(change)}>
                    {cells.scenario}
                  </button>
                ) : (
                  cells.scenario
                )}
              </th>
              <td>{cells.threshold}</td>
              <td data-numeric>{cells.before}</td>
              <td data-numeric>{cells.after}</td>
              <td data-numeric className={styles.trend} data-trend={hasGrown(change) ? "grew" : change.trend}>
                {cells.change}
              </td>
              <td>
                {cells.site && (
                  <Badge tone={change.newlyLeavesSite ? "danger" : change.after?.leavesSite ? "neutral" : "success"}>
                    {cells.site}
                  </Badge>
                )}
              </td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
