import { largest } from "../../formula";
import { sinDegrees } from "../../physics/angles";
import type { Checked, CheckedBuilding } from "../building/building";
import { isWindow, type Geometry, type PlacedSurface } from "../building/geometry";
import { groupBy, needed, refuseAt } from "../building/names";
import { windAtHeight } from "../fabric/convection";
import type { Rules } from "../rules";
import type { Schedules } from "../schedules";
import type { Zone } from "../zone";
import { AirNetwork, connectedGroups } from "./network";
import { Opening } from "./opening";
import { pressureCoefficients } from "./wind-pressure";

const USUAL_STOREY = 3;
const SIZE = {
  en: "an opening needs its size",
  es: "una abertura necesita su tamaño",
  pt: "uma abertura precisa do seu tamanho",
};

/** The height that a surface rises through. */
export const riseOf = ({ tilt, outline }: PlacedSurface): number =>
  (outline?.top ?? USUAL_STOREY) * sinDegrees(tilt);

/** The building's openings and cracks, as one network for each group of zones that they join. */
export function airNetworks(
  building: CheckedBuilding,
  geometry: Geometry,
  zones: readonly Zone[],
  schedules: Schedules,
  rules: Rules,
): AirNetwork[] {
  const { settings } = building;
  const eaves = largest(geometry.surfaces.map((surface) => surface.level + riseOf(surface)));
  const dynamicPressure = windAtHeight(settings.terrain, eaves) ** 2 / 2;
  const windByLook = new Map<string, Float64Array>();

  function windOn({ tilt, azimuth }: PlacedSurface, fixed: number | undefined): Float64Array {
    const look = fixed === undefined ? `${tilt} ${azimuth}` : `${fixed}`;
    const wind =
      windByLook.get(look) ??
      pressureCoefficients(tilt, azimuth).map((cp) => (fixed ?? cp) * dynamicPressure);
    windByLook.set(look, wind);
    return wind;
  }

  function openingOf(source: Checked<"openings">): Opening {
    const part = geometry.parts.get(source, "on");
    const [host, window] = isWindow(part) ? [part.host, part] : [part, undefined];
    const { outside } = host.source;
    if (!["outdoors", "sheltered", "zone"].includes(outside) || host.otherZone === host.zone) {
      refuseAt(source, "on", {
        en: "an opening needs outdoors or another zone on the other side of its surface",
        es: "una abertura necesita el exterior u otra zona al otro lado de su superficie",
        pt: "uma abertura precisa do exterior ou de outra zona do outro lado da sua superfície",
      });
    }
    const isCrack = source.openShare === 0;
    const height =
      source.height ??
      window?.source.height ??
      (isCrack ? (host.outline?.top ?? USUAL_STOREY) : needed(source, "height", SIZE));
    const width =
      source.width ?? (window ? window.area / height : isCrack ? 0 : needed(source, "width", SIZE));
    const slope = sinDegrees(host.tilt);
    const bottom =
      host.level +
      slope * (source.sill ?? window?.source.sill ?? Math.max(0, window?.outline?.bottom ?? 0));
    const place = {
      zone: zones[host.zone.row - 1],
      other: host.otherZone && zones[host.otherZone.row - 1],
      area: width * height,
      bottom,
      top: bottom + slope * height,
      wind: outside === "outdoors" ? windOn(host, source.pressureCoefficient) : undefined,
    };
    return new Opening(source, place, rules.of(source, "when"));
  }

  const openings = building.openings.map(openingOf);
  const openingsOf = groupBy(openings, ({ place }) => place.zone);
  const groups = connectedGroups(openings);
  const joined = new Set(groups.flat());
  const stranded = zones.find((zone) => zone.source.exhaust && !joined.has(zone));
  if (stranded) {
    refuseAt(stranded.source, "exhaust", {
      en: "an exhaust fan needs openings or cracks to draw air through; otherwise enter it as ventilation",
      es: "un extractor necesita aberturas o rendijas por donde entre el aire; si no, indíquelo como ventilación",
      pt: "um extrator precisa de aberturas ou frinchas por onde entre o ar; senão, indique-o como ventilação",
    });
  }
  return groups.map((group) => {
    const exhausts = group.map(({ source }) => schedules.of(source, "exhaust", 0));
    return new AirNetwork(group, group.flatMap(openingsOf), exhausts, settings.airSpecificHeat);
  });
}
