import { ALL_IMPLEMENTED_FUNCTIONS_SET } from "@univerjs/engine-formula";
import type { AnyFormula } from "../../../functions/formula";
import { holds, isSign, rewrite, type Call, type Term } from "./syntax";

/** The functions that came after Excel 2007, which a file spells with `_xlfn.` ([MS-XLSX] 2.2.2). */
const LATER = new Set(
  `ACOT ACOTH AGGREGATE ANCHORARRAY ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST
  BINOM.DIST.RANGE BINOM.INV BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH
  CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS
  COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS
  DECIMAL DROP ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT
  F.TEST FILTERXML FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT
  FORECAST.ETS.SEASONALITY FORECAST.ETS.STAT FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV
  GAMMALN.PRECISE GAUSS GROUPBY HSTACK HYPGEOM.DIST IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC
  IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV MAKEARRAY
  MAP MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST
  NORM.S.INV NUMBERVALUE PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC
  PERCENTRANK.INC PERMUTATIONA PHI PIVOTBY POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG
  RANK.EQ REDUCE REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE
  SKEW.P SORTBY STDEV.P STDEV.S SWITCH T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE
  TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT
  VAR.P VAR.S VSTACK WEBSERVICE WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST`.split(
    /\s+/,
  ),
);
const WORKSHEET_ONLY = new Set(["FILTER", "SORT"]);
const PREFIXES = /^(?:_xl(?:fn|ws|pm)\.)+/i;

export const storedNameOf = (id: string): string => `_xldudf_TERMO_${id.replace(/\./g, "_")}`;

export const callsTermo = (terms: readonly Term[]): boolean =>
  holds(terms, (term) => term.kind === "call" && /^TERMO\./i.test(term.name));

/** The names that a LET or a LAMBDA declares. */
function parametersOf({ name, args }: Call): string[] {
  const step = { LET: 2, LAMBDA: 1 }[name.toUpperCase()];
  if (!step) return [];
  return args
    .slice(0, -1)
    .filter((_, index) => index % step === 0)
    .flatMap((arg) => arg.flatMap((term) => (term.kind === "name" ? term.text.toUpperCase() : [])));
}

/** A file has no "A1#" or "@A1": each is a function there. */
function spellOutSigns(terms: readonly Term[]): Term[] {
  const spelt: Term[] = [];
  const call = (name: string, operand: Term): Term => ({ kind: "call", name, args: [[operand]] });
  for (const term of terms) {
    const last = spelt.at(-1);
    if (last && isSign(term, "#")) spelt[spelt.length - 1] = call("_xlfn.ANCHORARRAY", last);
    else if (isSign(last, "@")) spelt[spelt.length - 1] = call("_xlfn.SINGLE", term);
    else spelt.push(term);
  }
  return spelt;
}

/** Between the names that a user types and those that a file holds. */
export class FunctionNames {
  /** By either name, in capitals: LibreOffice saves those that it does not know in lower case. */
  private readonly termo = new Map<string, AnyFormula>();

  constructor(formulas: readonly AnyFormula[]) {
    for (const formula of formulas) {
      this.termo.set(`TERMO.${formula.id}`, formula);
      this.termo.set(storedNameOf(formula.id).toUpperCase(), formula);
    }
  }

  termoFormula(name: string): AnyFormula | undefined {
    return this.termo.get(name.toUpperCase());
  }

  typed(terms: readonly Term[]): Term[] {
    return rewrite(terms, (term) => {
      if (term.kind === "name") return { ...term, text: term.text.replace(PREFIXES, "") };
      if (term.kind !== "call") return term;
      const name = term.name.replace(PREFIXES, "");
      if (name.toUpperCase() === "ANCHORARRAY")
        return [...term.args[0], { kind: "sign", text: "#" }];
      const formula = this.termoFormula(name);
      if (formula) return { ...term, name: `TERMO.${formula.id}` };
      // A prefix that `stored` would not put back stays.
      const known = [LATER, WORKSHEET_ONLY].some((names) => names.has(name.toUpperCase()));
      return known || /^_xlpm/i.test(term.name) ? { ...term, name } : term;
    });
  }

  stored(terms: readonly Term[], parameters: readonly string[] = []): Term[] {
    const isParameter = (name: string): boolean => parameters.includes(name.toUpperCase());
    const spelt = terms.map((term): Term => {
      if (term.kind === "name" && isParameter(term.text))
        return { ...term, text: `_xlpm.${term.text}` };
      if (term.kind !== "call") return term;
      const inner = [...parameters, ...parametersOf(term)];
      const args = term.args.map((arg) => this.stored(arg, inner));
      return {
        ...term,
        args,
        name: isParameter(term.name) ? `_xlpm.${term.name}` : this.storedName(term.name),
      };
    });
    return spellOutSigns(spelt);
  }

  /** False for other workbooks, tables, runs of sheets, and functions that Univer does not have. */
  canCompute(typed: readonly Term[], isDefined: (name: string) => boolean): boolean {
    const isKnown = (name: string): boolean =>
      name === "" ||
      this.termo.has(name) ||
      ALL_IMPLEMENTED_FUNCTIONS_SET.has(name) ||
      isDefined(name) ||
      holds(typed, (term) => term.kind === "call" && parametersOf(term).includes(name));
    return !holds(typed, (term) =>
      term.kind === "call"
        ? !isKnown(term.name.toUpperCase())
        : term.kind === "bracket" || /[[:]/.test(term.sheet ?? ""),
    );
  }

  private storedName(name: string): string {
    const capitals = name.toUpperCase();
    if (capitals.startsWith("TERMO.")) return storedNameOf(capitals.slice("TERMO.".length));
    if (WORKSHEET_ONLY.has(capitals)) return `_xlfn._xlws.${capitals}`;
    return LATER.has(capitals) ? `_xlfn.${capitals}` : name;
  }
}
