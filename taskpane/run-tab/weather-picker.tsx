import { useRef, type ReactElement } from "react";
import type { Weather } from "../../functions/weather/weather";
import type { TemplateDocument } from "../../templates/document";
import { fieldOf } from "../../templates/language/fields";
import type { Reading } from "../../templates/workbook";
import { usePane } from "../context";
import { Failure, Notice } from "../controls/notice";
import { Badge, Section } from "../controls/section";
import { useNames } from "../documents/use-names";
import { ActionButton, DefaultButton, ProgressIndicator } from "../fabric";
import { showReading } from "../format";
import type { Task } from "../use-task";
import { WORDS } from "./words";

const FACTS = ["weatherLatitude", "weatherLongitude", "weatherElevation", "weatherTimeZone"];
const NAMES = ["weatherSite", "weatherOrigin", "weatherRepairs", ...FACTS];

/** What the weather sheet says of a year, by the names of its cells. */
type Year = Readonly<Record<string, Reading>>;

function YearCard({ year, document }: { year: Year; document: TemplateDocument }): ReactElement {
  const { say, locale } = usePane();
  const show = (name: string): string => showReading(year[name], locale);
  return (
    <div className="termo-stack termo-card termo-padded">
      <div>
        <strong>{show("weatherSite")}</strong>
        <p className="termo-hint">{show("weatherOrigin")}</p>
      </div>
      <dl className="termo-facts">
        {FACTS.map((name) => {
          const { label, cell } = fieldOf(document.template, name);
          return (
            <div key={name}>
              <dt>{say(label)}</dt>
              <dd>{`${show(name)} ${cell.unit ?? ""}`}</dd>
            </div>
          );
        })}
      </dl>
      <div>
        <p className="termo-hint">{say(WORDS.repairs)}</p>
        <ul className="termo-repairs" aria-label={say(WORDS.repairs)}>
          {(show("weatherRepairs") || say(WORDS.noRepairs)).split("\n").map((repair, index) => (
            <li key={index}>{repair}</li>
          ))}
        </ul>
      </div>
    </div>
  );
}

/** The year that the next run will use: a file just loaded, or else the one in the workbook. */
export function WeatherPicker(props: {
  document: TemplateDocument;
  active: boolean;
  disabled: boolean;
  reading: Task;
  loaded?: Weather;
  onLoad: (weather?: Weather) => void;
}): ReactElement {
  const { document, active, disabled, reading, loaded, onLoad } = props;
  const { say, engine } = usePane();
  const chooser = useRef<HTMLInputElement>(null);
  const { value: cells, error } = useNames(document, NAMES, active);
  const stored = Object.fromEntries(NAMES.map((name) => [name, cells?.column(name)[0] ?? null]));
  const hasStored = stored.weatherLatitude !== null;
  const year = loaded && {
    weatherSite: loaded.site.name,
    weatherOrigin: loaded.origin,
    weatherRepairs: loaded.repairs.map((repair) => say(repair)).join("\n"),
    weatherLatitude: loaded.site.latitude,
    weatherLongitude: loaded.site.longitude,
    weatherElevation: loaded.site.elevation,
    weatherTimeZone: loaded.site.timeZone,
  };
  const badge = loaded ? (
    <Badge tone="caution">{say(WORDS.loaded)}</Badge>
  ) : (
    hasStored && <Badge tone="plain">{say(WORDS.stored)}</Badge>
  );

  return (
    <Section title={say(WORDS.weather)} aside={badge}>
      {year || hasStored ? (
        <YearCard year={year ?? stored} document={document} />
      ) : (
        cells && <p className="termo-hint">{say(WORDS.noWeather)}</p>
      )}
      {loaded?.synthetic && <Notice tone="warning">{say(WORDS.synthetic)}</Notice>}
      <input
        ref={chooser}
        type="file"
        hidden
        aria-label={say(WORDS.weatherFile)}
        onChange={({ target }) => {
          const file = target.files?.[0];
          target.value = ""; // or choosing the same file again would raise no event
          if (file) reading.start(async () => onLoad(await engine.readWeather(file)));
        }}
      />
      <DefaultButton
        iconProps={{ iconName: "Upload" }}
        text={say(WORDS.load)}
        disabled={disabled || reading.busy}
        allowDisabledFocus
        onClick={() => chooser.current?.click()}
      />
      {loaded && hasStored && (
        <ActionButton
          iconProps={{ iconName: "Back" }}
          text={say(WORDS.useStored)}
          disabled={disabled}
          onClick={() => onLoad(undefined)}
        />
      )}
      {reading.busy && <ProgressIndicator label={say(WORDS.reading)} />}
      <Failure error={reading.error ?? error} />
    </Section>
  );
}
