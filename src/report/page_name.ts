import { fileName } from "../files.ts";

/** The file of a case's page, which never takes the name of the front page or the single file. */
export function pageName(id: string): string {
  return `${/^(index|report)$/i.test(id) ? "case-" : ""}${fileName(id)}.html`;
}
