/** Writes text and tables as Markdown. */

/** Text that Markdown, HTML and GitHub's mentions all leave alone. */
export function markdownText(text: string): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "@": "&#64;" };
  return text.replace(/\s+/g, " ").replace(/[\\`*_[\]|~$#!]|:(?=\/\/)/g, "\\$&").replace(/[&<>@]/g, (c) => entities[c]);
}

export function markdownTable(header: readonly string[], rows: readonly string[][], limit: number = Infinity): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const body = rows.slice(0, limit).map((row) => line(row.map(markdownText)));
  const more = rows.length > limit ? [`\nAnd ${rows.length - limit} more, in the report.`] : [];
  return [line(header), line(header.map(() => "---")), ...body, ...more].join("\n");
}
