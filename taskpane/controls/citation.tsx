import type { ReactElement } from "react";
import { cite, TRUST_LABELS, type Source, type Trust } from "../../functions/formula";
import { usePane } from "../context";
import { Badge, type Tone } from "./section";

const TONES: Record<Trust, Tone> = {
  printed: "plain",
  transcribed: "plain",
  choice: "caution",
  unconfirmed: "bad",
};

/** A document and clause, and how far its figures can be trusted. */
export function Citation({ source }: { source: Source }): ReactElement {
  const { say, language } = usePane();
  return (
    <p className="termo-hint">
      {cite(source, language)}{" "}
      <Badge tone={TONES[source.trust]}>{say(TRUST_LABELS[source.trust])}</Badge>
    </p>
  );
}
