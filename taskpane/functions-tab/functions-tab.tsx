import { useEffect, useMemo, useState, type ReactElement } from "react";
import { loadFormulas } from "../../functions/catalogue";
import { cite, inLanguage, LANGUAGES, type AnyFormula } from "../../functions/formula";
import { usePane } from "../context";
import { LongList } from "../controls/long-list";
import { Pending } from "../controls/notice";
import { Disclosure, Empty } from "../controls/section";
import { Select } from "../controls/select";
import { SearchBox } from "../fabric";
import { searchIn } from "../search";
import { DataFiles } from "./data-files";
import { FunctionHelp } from "./function-help";
import { WORDS } from "./words";

const [EVERYWHERE, GENERAL] = ["everywhere", "general"];

/** A scheme's ids start with its country's ISO code. */
const countryOf = ({ id }: AnyFormula): string => /^([A-Z]{2})\./.exec(id)?.[1] ?? GENERAL;

function textsOf({ id, summary, source, notes = { en: "" }, args }: AnyFormula): string[] {
  const details = [notes, ...Object.values(args).map(({ spec }) => spec.label)];
  return [
    `=TERMO.${id}`,
    LANGUAGES.map((language) => inLanguage(summary, language)).join(" "),
    cite(source),
    LANGUAGES.flatMap((language) => details.map((text) => inLanguage(text, language))).join(" "),
  ];
}

function Catalogue({ formulas }: { formulas: readonly AnyFormula[] }): ReactElement {
  const { say, language } = usePane();
  const [query, setQuery] = useState("");
  const [country, setCountry] = useState(EVERYWHERE);
  const [open, setOpen] = useState<string>();
  const search = useMemo(() => searchIn(formulas, textsOf), [formulas]);
  const found = search(query).filter((each) => [EVERYWHERE, countryOf(each)].includes(country));

  const regions = new Intl.DisplayNames(language, { type: "region" });
  const countries = [...new Set(formulas.map(countryOf))]
    .filter((key) => key !== GENERAL)
    .map((key) => ({ key, text: regions.of(key) ?? key }))
    .sort((a, b) => a.text.localeCompare(b.text, language));

  return (
    <>
      <DataFiles />
      <div className="termo-stack">
        <SearchBox
          ariaLabel={say(WORDS.search)}
          placeholder={say(WORDS.search)}
          clearButtonProps={{ ariaLabel: say(WORDS.clear) }}
          value={query}
          onChange={(_, text = "") => setQuery(text)}
        />
        <div className="termo-spread">
          <Select
            aria-label={say(WORDS.country)}
            options={[
              { key: EVERYWHERE, text: say(WORDS.everywhere) },
              ...countries,
              { key: GENERAL, text: say(WORDS.general) },
            ]}
            value={country}
            onPick={setCountry}
          />
          <span className="termo-hint" role="status">
            {say(WORDS.count, { found: found.length, all: formulas.length })}
          </span>
        </div>
      </div>
      {found.length === 0 ? (
        <Empty icon="Search">{say(WORDS.nothing)}</Empty>
      ) : (
        <LongList label={say(WORDS.functions)} items={found} first={50}>
          {(formula) => (
            <Disclosure
              key={formula.id}
              open={open === formula.id}
              onToggle={() => setOpen(open === formula.id ? undefined : formula.id)}
              summary={
                <span className="termo-grow">
                  <code className="termo-name">{formula.id}</code>{" "}
                  <span className="termo-block">{say(formula.summary)}</span>
                </span>
              }
            >
              <FunctionHelp formula={formula} />
            </Disclosure>
          )}
        </LongList>
      )}
    </>
  );
}

export function FunctionsTab({ active }: { active: boolean }): ReactElement {
  const [loaded, setLoaded] = useState<{ formulas?: AnyFormula[]; error?: unknown }>({});
  const { formulas, error } = loaded;

  // A download that failed is tried again when the tab is next opened.
  useEffect(() => {
    if (!active || formulas) return;
    loadFormulas().then(
      (formulas) => setLoaded({ formulas }),
      (error: unknown) => setLoaded({ error }),
    );
  }, [active, formulas]);

  return formulas ? <Catalogue formulas={formulas} /> : <Pending error={error} />;
}
