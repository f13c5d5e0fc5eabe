/** A case's description, from Markdown with TeX to HTML with MathML. Raw HTML stays text. */
import { Marked, type TokenizerAndRendererExtension } from "marked";
import { h } from "preact";
import { render } from "preact-render-to-string";
import temml from "temml";

const escaped = (text: string): string => render(h("span", null, text));

const mathematics: TokenizerAndRendererExtension = {
  name: "mathematics",
  level: "inline",
  start: (source) => source.indexOf("$"),
  tokenizer(source) {
    const match = source.match(/^\$\$([^$]+)\$\$|^\$([^$\s](?:[^$]*[^$\s])?)\$(?!\d)/);
    return match
      ? { type: "mathematics", raw: match[0], tex: match[1] ?? match[2], display: Boolean(match[1]) }
      : undefined;
  },
  renderer({ tex, display }) {
    const math = temml.renderToString(tex, { displayMode: display, throwOnError: true });
    return display ? `<span class="equation">${math}</span>` : math;
  },
};

const marked = new Marked({
  extensions: [mathematics],
  renderer: {
    html: ({ text }) => escaped(text),
    image: ({ text }) => escaped(text),
    // A relative link would be dead in the report, and a script is no link.
    link({ href, tokens }) {
      return /^https?:\/\//.test(href) ? false : this.parser.parseInline(tokens);
    },
  },
});

/** @throws {Error} If the TeX is malformed. */
export function markdownHtml(markdown: string): string {
  // A line of an equation that starts with + or - would otherwise open a list.
  const joined = markdown.replace(/\$\$[^$]+\$\$/g, (equation) => equation.replace(/\s*\n\s*/g, " "));
  return marked.parse(joined, { async: false });
}
