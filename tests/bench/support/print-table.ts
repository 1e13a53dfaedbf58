const shown = (cell) => {
  if (typeof cell !== "number") return cell;
  if (!Number.isFinite(cell)) return "–";
  return cell.toLocaleString(
    "en",
    Math.abs(cell) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
};

/** As Markdown. The keys of the first row head the columns. */
export function printTable(rows, title = undefined) {
  const columns = Object.keys(rows[0]);
  const lines = [columns, columns.map(() => "---"), ...rows.map(Object.values)];
  if (title) console.log(`${title}\n`);
  console.log(`${lines.map((cells) => `| ${cells.map(shown).join(" | ")} |`).join("\n")}\n`);
}
