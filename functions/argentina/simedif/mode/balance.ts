import { sum } from "../../../formula";
import type { Results } from "../../../simulation";
import { isOpen } from "../hours";
import type { Face, Solid } from "./connections";
import type { CheckedProject } from "./project";
import { outerAndInner } from "./translate";

/** kWh over the days reported, for the whole building. The first five equal the rest. */
export interface EnergyBalance {
  /** Absorbed on faces that look outdoors, and on those that look into a zone. */
  readonly sunOutdoors: number;
  readonly sunIndoors: number;
  readonly internalGains: number;
  readonly heating: number;
  /** Negative. */
  readonly cooling: number;
  /** From the faces that look outdoors. */
  readonly lostByFaces: number;
  /** Through glazing, doors and vents. */
  readonly lostByOpenings: number;
  readonly lostByRenewals: number;
  readonly stored: number;
}

/** Wh a day of internal gains and timed inputs. */
function dailyGains({ zones, heatInputs }: CheckedProject): number {
  const hours = Array.from({ length: 24 }, (_, hour) => hour);
  return (
    24 * sum(zones, ({ gain = 0 }) => gain) +
    sum(
      heatInputs,
      ({ power, from, to }) => power * hours.filter((hour) => isOpen(hour, from, to)).length,
    )
  );
}

/** The gains are counted from the project and the losses by the engine, so closing is a true check. */
export function balanceOf(
  project: CheckedProject,
  solids: readonly Solid[],
  irradiances: readonly Float64Array[],
  results: Results,
): EnergyBalance {
  const irradiations = irradiances.map((hourly) => sum(hourly) / 1000);
  const absorbed = ({ sun }: Face): number =>
    sun ? sun.aperture * irradiations[sun.indicator.row - 1] : 0;
  const faces = solids.flatMap((solid) => solid.faces);
  return {
    sunOutdoors: sum(faces, (face) => (face.side ? 0 : absorbed(face))),
    sunIndoors: sum(faces, (face) => (face.side ? absorbed(face) : 0)),
    internalGains: (project.days * dailyGains(project)) / 1000,
    heating: results.heating,
    cooling: 0 - results.cooling,
    lostByFaces: sum(solids, (solid, index) => {
      const [outer] = outerAndInner(solid);
      return outer.side ? 0 : absorbed(outer) - results.surfaces[index].enteredOuter;
    }),
    // What passes between two zones cancels.
    lostByOpenings: 0 - sum(results.balance.links),
    lostByRenewals: 0 - sum(results.balance.infiltration),
    stored: results.storedInFabric,
  };
}
