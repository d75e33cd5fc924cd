import { Fragment, type ReactElement, type ReactNode } from "react";

/** A token, or what a pair of brackets holds. */
type Part = string | readonly Part[];

const TOKEN =
  /"[^"]*"|\d+(?:\.\d+)?(?:e[+-]?\d+)?|[\p{L}_][\p{L}\p{Nd}_′″]*(?:[,.][\p{L}\p{Nd}_]+)*|\s+|./gu;
const IS_WORD = /^[\p{L}_]/u;
/** What ends a product, and so the numerator of a fraction. */
const ENDS_PRODUCT = /^[-−+=<>≤≥≠∧∨,;&|]|^\s/;

function partsOf(tokens: Iterator<string>): Part[] {
  const parts: Part[] = [];
  for (let next = tokens.next(); !next.done && next.value !== ")"; next = tokens.next()) {
    parts.push(next.value === "(" ? partsOf(tokens) : next.value);
  }
  return parts;
}

const Implied = ({ children }: { children: string }): ReactElement => (
  <span className="termo-implied">{children}</span>
);

/** A part whose place shows that it is one: its brackets are not drawn. */
function bare(parts: readonly Part[]): ReactNode {
  const [only, ...more] = parts;
  if (more.length > 0 || typeof only !== "object") return typeset(parts);
  return (
    <>
      <Implied>(</Implied>
      {typeset(only)}
      <Implied>)</Implied>
    </>
  );
}

/** "Qtot" is Q with "tot" below. A function, an abbreviation or a name stays as it is. */
function symbol(word: string, isCalled: boolean): ReactNode {
  const [, prefix, letter, index] =
    /^([ΣΔ]?)(\p{Lu}|\p{Script=Greek}|\p{Ll}(?=\d|$))([\p{Ll}\p{Nd},]*)$/u.exec(word) ?? [];
  if (isCalled || letter === undefined) return word;
  return (
    <>
      {prefix}
      <i>{letter}</i>
      {index && <sub>{index}</sub>}
    </>
  );
}

/** How many parts from `at` make one operand: a call or a root with its brackets, and its power. */
function operandLength(parts: readonly Part[], at: number): number {
  const [first, second] = [parts[at], parts[at + 1]];
  if (first === "−" || first === "-") return 1 + operandLength(parts, at + 1);
  let length =
    typeof first === "string" &&
    (IS_WORD.test(first) || first === "√") &&
    typeof second === "object"
      ? 2
      : 1;
  while (/^[²³⁴]$/.test(String(parts[at + length]))) length++;
  return parts[at + length] === "^" ? length + 1 + operandLength(parts, at + length + 1) : length;
}

function typeset(parts: readonly Part[]): ReactNode {
  const drawn: ReactNode[] = [];
  /** Where the current product starts, among the parts and among what is drawn. */
  let [productFrom, drawnFrom] = [0, 0];
  for (let at = 0; at < parts.length; at++) {
    const [part, next] = [parts[at], parts[at + 1]];
    const takeOperand = (): readonly Part[] =>
      parts.slice(at + 1, (at += operandLength(parts, at + 1)) + 1);
    if (typeof part === "object") {
      drawn.push(<>({typeset(part)})</>);
    } else if (part === "/" && at > productFrom && next !== undefined && next !== " ") {
      const numerator = bare(parts.slice(productFrom, at));
      drawn.splice(
        drawnFrom,
        Infinity,
        <span className="termo-fraction">
          <span>{numerator}</span>
          <Implied>/</Implied>
          <span>{bare(takeOperand())}</span>
        </span>,
      );
    } else if (part === "^" && next !== undefined) {
      drawn.push(<Implied>^</Implied>, <sup>{bare(takeOperand())}</sup>);
    } else if (part === "√" && typeof next === "object") {
      drawn.push("√", <span className="termo-radicand">{bare([parts[++at]])}</span>);
    } else {
      drawn.push(
        part === "*" ? "·" : IS_WORD.test(part) ? symbol(part, typeof next === "object") : part,
      );
      if (ENDS_PRODUCT.test(part)) [productFrom, drawnFrom] = [at + 1, drawn.length];
    }
  }
  return drawn.map((node, index) => <Fragment key={index}>{node}</Fragment>);
}

const isBalanced = (text: string): boolean =>
  [...text].reduce(
    (depth, c) => (depth < 0 ? depth : depth + Number(c === "(") - Number(c === ")")),
    0,
  ) === 0;

/** A step or a formula with its fractions, powers, roots and subscripts drawn. */
export function Maths({ text }: { text: string }): ReactElement {
  const drawn = isBalanced(text) ? typeset(partsOf((text.match(TOKEN) ?? []).values())) : text;
  return <span className="termo-maths">{drawn}</span>;
}
