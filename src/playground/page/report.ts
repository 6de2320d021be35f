import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { element } from "./dom.js";

type Content = (Node | string)[];
type GoToLine = (line: number) => void;

/** A port report's Markdown as elements. Whatever the report is not known to use, HTML included, stays text. */
export function renderReport(markdown: string, goTo: GoToLine): Content {
  const render = (tokens: readonly Token[] = []): Content => (tokens as MarkedToken[]).flatMap(renderOne);

  const renderOne = (token: MarkedToken): Content => {
    switch (token.type) {
      case "heading":
        return [element(token.depth === 1 ? "h2" : "h3", {}, ...render(token.tokens))];
      case "paragraph":
        return [element("p", {}, ...render(token.tokens))];
      case "list":
        return [
          element(
            token.ordered ? "ol" : "ul",
            {},
            ...token.items.map((item) => element("li", {}, ...render(item.tokens))),
          ),
        ];
      case "table":
        return [renderTable(token)];
      case "code":
        return [element("pre", {}, token.text)];
      case "codespan":
        return [element("code", {}, token.text)];
      case "text":
        return token.tokens ? render(token.tokens) : [token.text];
      case "escape":
        return [token.text];
      default:
        return [token.raw];
    }
  };

  const renderTable = ({ header, rows }: Tokens.Table): HTMLElement => {
    const cell = ({ text, tokens }: Tokens.TableCell, column: number): HTMLElement => {
      const listsLines = /^lines?$/.test(header[column]?.text ?? "") && /^[\d, ]+$/.test(text);
      return element("td", {}, ...(listsLines ? text.split(", ").flatMap(lineLink) : render(tokens)));
    };
    const head = element("tr", {}, ...header.map(({ text }) => element("th", {}, text)));
    return element("table", {}, head, ...rows.map((row) => element("tr", {}, ...row.map(cell))));
  };

  const lineLink = (line: string): Content => [
    element("button", { className: "link", onclick: () => goTo(Number(line)) }, line),
    " ",
  ];

  return render(Lexer.lex(markdown));
}
