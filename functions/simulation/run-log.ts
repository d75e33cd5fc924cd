import { sum, type Text } from "../formula";
import { floorAreas } from "./building/geometry";
import type { Element } from "./fabric/element";
import { emptyBalance, Ledger } from "./ledger";
import type { Model } from "./model";
import { BALANCE_TERMS, type Results, type SurfaceResults, type ZoneResults } from "./results";
import { summaryOf } from "./summary";
import { ZoneLog } from "./zone-log";

const LARGEST_IMBALANCE = 0.001;

/** Everything that a run records, from the end of the warm-up on. */
export class RunLog {
  readonly ledger: Ledger;
  private readonly zones: readonly ZoneLog[];
  /** Wh/m² on each of the fabric's exposures. */
  private readonly incident: Float64Array;
  private readonly probes: readonly {
    element: Element;
    outer: Float64Array;
    inner: Float64Array;
  }[];

  constructor(
    private readonly model: Model,
    private readonly hours: number,
    withFaces: boolean,
  ) {
    this.ledger = new Ledger(model);
    this.zones = model.zones.map((zone) => new ZoneLog(zone, model, hours));
    this.incident = new Float64Array(model.fabric.exposures.length);
    const probed = withFaces ? [...model.fabric.opaque.values()] : [];
    this.probes = probed.map((element) => ({
      element,
      outer: new Float64Array(hours),
      inner: new Float64Array(hours),
    }));
  }

  addStep(): void {
    for (let i = 0; i < this.zones.length; i++) this.zones[i].addStep();
  }

  endHour(index: number): void {
    const { now, fabric } = this.model;
    this.ledger.addHour();
    for (const zone of this.zones) zone.endHour(index, now);
    for (let i = 0; i < this.incident.length; i++)
      this.incident[i] += fabric.exposures[i].beam + fabric.exposures[i].diffuse;
    for (const { element, outer, inner } of this.probes) {
      outer[index] = element.outer.temperature;
      inner[index] = element.inner.temperature;
    }
  }

  results(firstHour: number): Results {
    const zones = this.zoneResults();
    const total = (figure: (zone: ZoneResults) => number): number =>
      sum(zones, (zone) => zone.count * figure(zone));
    const hourly = { heating: new Float64Array(this.hours), cooling: new Float64Array(this.hours) };
    const balance = emptyBalance();
    for (const zone of zones) {
      addTimes(hourly.heating, zone.hourly.heating, zone.count);
      addTimes(hourly.cooling, zone.hourly.cooling, zone.count);
      for (const term of BALANCE_TERMS) {
        zone.balance[term].forEach((heat, month) => (balance[term][month] += zone.count * heat));
      }
    }
    const closing = this.ledger.close();
    return {
      heating: total((zone) => zone.heating),
      cooling: total((zone) => zone.cooling),
      humidifying: total((zone) => zone.humidifying),
      dehumidifying: total((zone) => zone.dehumidifying),
      floorArea: total((zone) => zone.floorArea),
      peakHeating: peak(hourly.heating),
      peakCooling: peak(hourly.cooling),
      ...{ firstHour, hourly, balance, zones, surfaces: this.surfaceResults(), ...closing },
      windows: this.model.fabric.windows.map(({ name, element, transmitted }) => {
        const { tilt, azimuth } = element.outer.options;
        return { name, tilt, azimuth, glassArea: element.area, transmitted: transmitted / 1000 };
      }),
      warnings: warningsOf(this.model.failures, closing.imbalance),
    };
  }

  private zoneResults(): ZoneResults[] {
    const floorAreaOf = floorAreas(this.model.geometry);
    return this.model.zones.map(({ source, index }) => {
      const { hourly, comfort } = this.zones[index];
      const { min, mean, max } = summaryOf(hourly.air);
      return {
        ...{
          name: source.name,
          count: source.count,
          floorArea: source.floorArea ?? floorAreaOf(source),
        },
        ...{ heating: energy(hourly.heating), cooling: energy(hourly.cooling) },
        ...{ humidifying: energy(hourly.humidifying), dehumidifying: energy(hourly.dehumidifying) },
        ...{
          peakHeating: peak(hourly.heating),
          peakCooling: peak(hourly.cooling),
        },
        temperature: { min, mean, max },
        ...{ hourly, comfort, balance: this.ledger.balances[index] },
      };
    });
  }

  private surfaceResults(): SurfaceResults[] {
    const { geometry, fabric } = this.model;
    const incident = new Map(
      fabric.exposures.map((exposure, i) => [exposure, this.incident[i] / 1000]),
    );
    const probes = new Map(
      this.probes.map(({ element, outer, inner }) => [element, { outer, inner }]),
    );
    return geometry.surfaces.map((surface) => {
      const [element, exposure] = [fabric.opaque.get(surface), fabric.exposureOf.get(surface)];
      const entered = element && this.ledger.entered.get(element);
      return {
        ...{ name: surface.source.name, tilt: surface.tilt, azimuth: surface.azimuth },
        incident: (exposure && incident.get(exposure)) ?? 0,
        ...{ enteredOuter: entered?.outer ?? 0, enteredInner: entered?.inner ?? 0 },
        faces: element && probes.get(element),
      };
    });
  }
}

function addTimes(total: Float64Array, series: Float64Array, count: number): void {
  for (let hour = 0; hour < total.length; hour++) total[hour] += count * series[hour];
}

const energy = (watts?: Float64Array): number => (watts ? summaryOf(watts).total / 1000 : 0);
const peak = (watts: Float64Array): number => summaryOf(watts).max / 1000;

function warningsOf(failures: number, imbalance: number): Text[] {
  const share = `${(100 * imbalance).toPrecision(2)} %`;
  return [
    failures > 0 && {
      en: `The air flows or temperatures did not settle at ${failures} steps. Check that fans have openings to draw through.`,
      es: `Los flujos de aire o las temperaturas no convergieron en ${failures} pasos. Compruebe que los extractores tienen aberturas.`,
      pt: `Os caudais de ar ou as temperaturas não convergiram em ${failures} passos. Verifique se os extratores têm aberturas.`,
    },
    imbalance > LARGEST_IMBALANCE && {
      en: `The heat balance is out by ${share}. Do not rely on these results.`,
      es: `El balance de calor tiene un error del ${share}. No confíe en estos resultados.`,
      pt: `O balanço de calor tem um erro de ${share}. Não confie nestes resultados.`,
    },
  ].filter((warning) => warning !== false);
}
