/** A case's description, from Markdown with TeX to HTML with MathML. Raw HTML stays text. */
import { Marked, type TokenizerAndRendererExtension } from "marked";
import { h } from "preact";
import { render } from "preact-render-to-string";
import temml from "temml";

const MOST_PARAGRAPH = 10_000;

const escaped = (text: string): string => render(h("span", null, text));

function mathematics(warn: (problem: string) => void): TokenizerAndRendererExtension {
  return {
    name: "mathematics",
    level: "inline",
    start: (source) => source.indexOf("$"),
    tokenizer(source) {
      const match = source.match(/^\$\$([^$]+)\$\$|^\$([^$\s](?:[^$]*[^$\s])?)\$(?![\dA-Z{])/);
      return match
        ? { type: "mathematics", raw: match[0], tex: match[1] ?? match[2], display: Boolean(match[1]) }
        : undefined;
    },
    renderer({ raw, tex, display }) {
      try {
        const math = temml.renderToString(tex, { displayMode: display, throwOnError: true });
        return display ? `<span class="equation">${math}</span>` : math;
      } catch {
        warn(`${raw.slice(0, 60)} is not valid TeX, and is shown as text.`);
        return escaped(raw);
      }
    },
  };
}

/** @param warn Is told of whatever had to be shown as plain text. */
export function markdownHtml(markdown: string, warn: (problem: string) => void = () => {}): string {
  const marked = new Marked({
    extensions: [mathematics(warn)],
    // No tag is ever recognised, so all that looks like one is escaped with the text around it.
    tokenizer: { html: () => undefined, tag: () => undefined },
    renderer: {
      image: ({ text }) => escaped(text),
      // A relative link would be dead in the report, and a script is no link.
      link({ href, tokens }) {
        return /^https?:\/\//.test(href) ? false : this.parser.parseInline(tokens);
      },
    },
  });
  const asText = (why: string): string => {
    warn(`${why}, so it is shown as plain text.`);
    return render(h("pre", null, markdown));
  };
  // Parsing takes a time that grows as the square of a paragraph's length, and recurses into every quotation and list.
  if (markdown.split(/\n\s*\n/).some(({ length }) => length > MOST_PARAGRAPH)) {
    return asText(`It has a paragraph of more than ${MOST_PARAGRAPH} characters`);
  }
  // A line of an equation that starts with + or - would otherwise open a list.
  const joined = markdown.replace(/\$\$[^$]+\$\$/g, (equation) => equation.replace(/\s*\n\s*/g, " "));
  try {
    return marked.parse(joined, { async: false });
  } catch {
    return asText("It is nested too deeply");
  }
}
