import {
  referenceElements,
  referenceFabric,
} from "../../functions/australia/ncc/simulation/reference";
import { planOf } from "../../functions/australia/ncc/simulation/spaces";
import { readBuilding, type Building } from "../../functions/simulation";
import type { Example, Filling, Row } from "../language";
import { model } from "./model";
import { office, officeUses } from "./office";
import { REQUIREMENTS } from "./project";

const ZONE = 6;

const melbourne: Filling = {
  project: "Five-storey office, Melbourne",
  state: "VIC",
  zone: ZONE,
  requirements: REQUIREMENTS.map(() => ({ answer: "yes" })),
};

function simulated(building: Building, changedUse: Row = {}): Filling {
  const tables = model.fillingOf(building);
  return {
    ...melbourne,
    ...tables,
    modelZones: (tables.modelZones as Row[]).map((row, i) => ({
      ...row,
      ...officeUses[i],
      ...changedUse,
    })),
    weatherPlace: "Melbourne",
    ...{ coolingPlant: "air", chillerCapacity: 400, proposedEer: 3.2 },
    ...{
      heatingFuel: "gas",
      boilerInput: 900,
      proposedCop: 0.92,
      proposedFans: 12,
      referenceFans: 14,
    },
    ...{
      waterUse: "other",
      waterUsers: 500,
      waterDays: 260,
      mainsTemperature: 15,
      waterFuel: "gas",
      waterEfficiency: 0.86,
    },
    endUses: [{ use: "lifts", fuel: "electricity", reference: 40, proposed: 40, fabric: 40 }],
  };
}

export const example = simulated(office);

const reference = referenceFabric(
  office,
  referenceElements(planOf(readBuilding(office), officeUses), ZONE),
);

export const examples: Readonly<Record<string, Example>> = {
  reference: {
    title: "The office, built exactly as its reference",
    filling: {
      ...simulated(reference, { lighting: 4.5 }),
      proposedEer: 2.985,
      proposedCop: 0.9,
      proposedFans: 14,
    },
  },
  typed: {
    title: "The handbook's 32, 30 and 35 kg/m², typed",
    filling: {
      ...melbourne,
      route: "typed",
      software: "The handbook's example, as electricity in 5,000 m²",
      endUses: [
        { use: "other", fuel: "electricity", reference: 573.5, proposed: 537.6, fabric: 627.2 },
      ],
      spaces: [{ name: "Offices", class: "5", area: 5000, hours: 2860 }],
      occupied: [{ name: "Offices", area: 5000, share: 0.99 }],
    },
  },
};
