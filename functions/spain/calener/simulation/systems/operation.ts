import { sum } from "../../../../formula";
import { enthalpy, wetBulb } from "../../../../physics/moist-air";
import { HOURS_IN_YEAR } from "../../../../weather/weather";
import type { Fuel } from "../../../arguments";
import type { Duty, Generator } from "./generator";
import { Tank } from "./hot-water";
import type { OutdoorAir, ZoneHours } from "./hours";
import { suppliedAir, type System, type Terminal } from "./layout";

export type Service = "heating" | "cooling" | "hotWater";
type Conditioning = Exclude<Service, "hotWater">;

/** kWh a year. `latent` is what a coil removes beside its sensible output. */
export interface Use {
  readonly name: string;
  readonly service: Service;
  readonly fuel: Fuel;
  output: number;
  latent: number;
  input: number;
}

/** °C, from the manual. */
const SUPPLY = { heating: 80, hotWater: 50 };

/** One system through the year, hour by hour. It takes what it serves off the zones' loads. */
export class Operation {
  /** kW of hot water that it could not give, for all its copies. */
  readonly unmetWater = new Float64Array(HOURS_IN_YEAR);
  private readonly books: readonly {
    readonly generator: Generator;
    readonly uses: Record<Service, Use>;
    busy: number;
  }[];
  private readonly duty: Duty = { indoors: 0, indoorWetBulb: 0, outdoors: 0, outdoorWetBulb: 0 };
  private readonly hasCurves: boolean;
  private hour = 0;

  constructor(
    private readonly system: System,
    private readonly zones: readonly ZoneHours[],
    private readonly outdoors: OutdoorAir,
  ) {
    this.books = system.generators.map((generator) => {
      const use = (service: Service): Use => ({
        name: generator.source.name,
        service,
        fuel: generator.fuel,
        output: 0,
        latent: 0,
        input: 0,
      });
      return {
        generator,
        busy: 0,
        uses: { heating: use("heating"), cooling: use("cooling"), hotWater: use("hotWater") },
      };
    });
    this.hasCurves = system.generators.some(
      ({ source, airFlow }) => airFlow !== undefined || source.kind === "air_water",
    );
  }

  /** `draw` is the kW of hot water asked of all its copies. */
  run(draw?: Float64Array): Use[] {
    const { source, copies, control } = this.system;
    const tank = new Tank(this.system.tank);
    const isDirect = source.kind === "multisplit" || source.kind === "recovering";
    for (this.hour = 0; this.hour < HOURS_IN_YEAR; this.hour++) {
      this.duty.outdoors = this.outdoors.weather.temperature[this.hour];
      for (const book of this.books) book.busy = 0;
      if (draw) {
        const asked = tank.draw(draw[this.hour] / copies);
        this.duty.indoors = source.hotWaterSupply ?? SUPPLY.hotWater;
        this.unmetWater[this.hour] = copies * tank.fill(this.generate("hotWater", asked));
      }
      if (control) {
        if (this.isCalling(control)) this.blow(control);
      } else if (isDirect) this.expand();
      else this.circulate();
    }
    // The backup is simulated as if there were no panels.
    const backup = 1 - (source.solarShare ?? 0);
    for (const { uses } of this.books) {
      uses.hotWater.output *= backup;
      uses.hotWater.input *= backup;
    }
    this.unmetWater.forEach((load, hour) => (this.unmetWater[hour] = load * backup));
    return this.books.flatMap(({ uses }) => Object.values(uses)).filter(({ input }) => input > 0);
  }

  /** Loads the generators in their order, and returns the kW that they gave. */
  private generate(service: Service, load: number): number {
    if (load <= 0) return 0;
    const { duty } = this;
    const { copies } = this.system;
    if (this.hasCurves && service !== "cooling")
      duty.outdoorWetBulb = this.outdoors.wetBulb(this.hour);
    let left = load;
    for (const book of this.books) {
      const mode = book.generator[service];
      if (!mode) continue;
      const available = mode.capacity(duty) * (1 - book.busy);
      const output = Math.min(left, available);
      if (output <= 0) continue;
      const use = book.uses[service];
      use.output += copies * output;
      use.input += copies * mode.input(output, available, duty);
      use.latent += copies * (mode.latent?.(output, available, duty) ?? 0);
      if (service === "hotWater") book.busy = output / available;
      left -= output;
    }
    return load - left;
  }

  private isCalling({ zone }: Terminal): boolean {
    return this.zones[zone].heating[this.hour] + this.zones[zone].cooling[this.hour] > 0;
  }

  private asked(terminal: Terminal, service: Conditioning): number {
    return Math.min(this.zones[terminal.zone][service][this.hour], terminal[service]);
  }

  private askedOfAll(service: Conditioning): number {
    let total = 0;
    for (const terminal of this.system.terminals)
      total += terminal.copies * this.asked(terminal, service);
    return total;
  }

  private deliver(service: Conditioning, share: number): void {
    for (const terminal of this.system.terminals) {
      this.zones[terminal.zone][service][this.hour] -= share * this.asked(terminal, service);
    }
  }

  /** Hot water to emitters, each of which caps its zone. */
  private circulate(): void {
    const load = this.askedOfAll("heating");
    this.duty.indoors = this.system.source.supply ?? SUPPLY.heating;
    if (load > 0) this.deliver("heating", this.generate("heating", load) / load);
  }

  /** Refrigerant to indoor units. Opposed loads cancel with heat recovery; without, the smaller waits. */
  private expand(): void {
    const [heating, cooling] = [this.askedOfAll("heating"), this.askedOfAll("cooling")];
    const [load, opposed] = [Math.max(heating, cooling), Math.min(heating, cooling)];
    if (load <= 0) return;
    const service = heating >= cooling ? "heating" : "cooling";
    const recovered = this.system.source.kind === "recovering" ? opposed : 0;
    const weight = (terminal: Terminal): number => terminal.copies * this.asked(terminal, service);
    const air = this.meanOf(weight, (zone) => zone.air[this.hour]);
    this.enter(service, air, () =>
      this.meanOf(weight, (zone) => this.outdoors.ratioIn(zone, this.hour)),
    );
    this.deliver(service, (recovered + this.generate(service, load - recovered)) / load);
    if (recovered > 0) this.deliver(service === "heating" ? "cooling" : "heating", 1);
  }

  /** Air to outlets, which share by their flows what the zone of the thermostat calls for. */
  private blow(control: Terminal): void {
    const { hour, outdoors, system } = this;
    const { terminals, source, generators } = system;
    const controlled = this.zones[control.zone];
    const service = controlled.heating[hour] > controlled.cooling[hour] ? "heating" : "cooling";
    if (!generators[0][service]) return;

    const relative = (terminal: Terminal): number =>
      terminal === control ? 1 : terminal.airFlow / control.airFlow;
    const weight = (terminal: Terminal): number => terminal.copies * relative(terminal);
    const called = controlled[service][hour];
    const load = called * sum(terminals, weight);
    const returned = this.meanOf(weight, (zone) => zone.air[hour]);
    const returnedRatio = (): number => this.meanOf(weight, (zone) => outdoors.ratioIn(zone, hour));

    // The zones' loads already hold the least outdoor air, untreated: these are the savings on it.
    const supplied = generators[0].airFlow ?? suppliedAir(terminals);
    const least = controlled.ventilating(hour) > 0 ? (source.outdoorAir ?? 0) : 0;
    const colder = returned - this.duty.outdoors;
    const isFree =
      service === "cooling" &&
      colder > 0 &&
      source.freeCooling !== undefined &&
      (source.freeCooling === "temperature" ||
        enthalpy(this.duty.outdoors, outdoors.ratio(hour)) < enthalpy(returned, returnedRatio()));
    const helps = service === "heating" ? colder > 0 : colder < 0;
    const recovery = helps ? (source.recovery ?? 0) : 0;
    const saved = Math.min(
      load,
      outdoors.heatRate * Math.abs(colder) * (isFree ? supplied - least : least * recovery),
    );

    const fresh = isFree ? 1 : least / supplied;
    this.enter(
      service,
      returned - fresh * (1 - recovery) * colder,
      () => fresh * outdoors.ratio(hour) + (1 - fresh) * returnedRatio(),
    );
    const given = (called * (saved + this.generate(service, load - saved))) / load;
    for (const terminal of terminals) {
      const loads = this.zones[terminal.zone][service];
      loads[hour] = Math.max(0, loads[hour] - given * relative(terminal));
    }
  }

  private meanOf(
    weight: (terminal: Terminal) => number,
    value: (zone: ZoneHours) => number,
  ): number {
    const { terminals } = this.system;
    if (terminals.length === 1) return value(this.zones[terminals[0].zone]);
    return (
      sum(terminals, (terminal) => weight(terminal) * value(this.zones[terminal.zone])) /
      sum(terminals, weight)
    );
  }

  /** Sets the state of the air that enters the coil. */
  private enter(service: Conditioning, temperature: number, ratio: () => number): void {
    this.duty.indoors = temperature;
    if (service === "heating" || !this.hasCurves) return;
    this.duty.indoorWetBulb = wetBulb(
      temperature,
      ratio(),
      this.outdoors.weather.pressure[this.hour],
    );
  }
}
