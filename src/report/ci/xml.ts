/** Writes an XML document. */
import type { VNode } from "preact";
import { render } from "preact-render-to-string";

/** XML cannot hold control characters at all, however they are escaped. */
export function xml(root: VNode): string {
  const text = render(root).toWellFormed().replace(/[^\t\n\r\x20-\ufffd]/g, "\ufffd").replace(/(?<=\]\])>/g, "&gt;");
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
}
