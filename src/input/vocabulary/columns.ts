import {
  BOXES,
  DAYS,
  MONEY_PER_BOX,
  MONEY_PER_SLOT,
  type Quantity,
  SLOTS,
  TONNES,
} from "../values/quantities";

export interface Column {
  readonly name: string;
  /** Other headers that mean the same. Case, spacing, punctuation and units never matter. */
  readonly synonyms: readonly string[];
  readonly help: string;
  /** Absent: the column holds text. */
  readonly quantity?: Quantity;
  /** It may stand once per container size, in place of a Type column: Revenue 20, Revenue 40. */
  readonly bySize?: boolean;
}

export interface NumberColumn extends Column {
  readonly quantity: Quantity;
}

function text(name: string, synonyms: string, help: string): Column {
  return { name, synonyms: synonyms.split(", "), help };
}

function number(name: string, quantity: Quantity, synonyms: string, help: string): NumberColumn {
  return { ...text(name, synonyms, help), quantity };
}

function bySize(column: NumberColumn): NumberColumn {
  return { ...column, bySize: true };
}

const SHIPS: Quantity = { unit: "ships", least: 0, most: 200, suffix: /^(ships?|vessels?)$/ };

export const COLUMNS = {
  line: text(
    "Line",
    "Service, Loop, String, Line name, Line code, Service name, Service code",
    "The name of a weekly loop.",
  ),
  rotation: text(
    "Rotation",
    "Port rotation, Ports, Port calls, Calls, Ports of call, Port sequence, Itinerary, Route",
    "The calls in order, such as TWKHH > HKHKG > SGSIN. The last leg sails back to the first call.",
  ),
  cycleDays: number(
    "Cycle days",
    { ...DAYS, least: 0.1 },
    "Cycle, Cycle time, Round trip, Round trip days, Round trip time, Round voyage, Round voyage days, Voyage days",
    "The days that one round voyage takes.",
  ),
  controlledSlots: number(
    "Controlled slots",
    SLOTS,
    "Slots, Own slots, Our slots, Controlled, Controlled capacity, BSA",
    "Your TEU a week on this line, before any exchange.",
  ),
  currentIn: number(
    "Current in",
    SLOTS,
    "Slots in, Swap in, Current slots in, Current swap in",
    "TEU a week that today's contract gives you on this line.",
  ),
  currentOut: number(
    "Current out",
    SLOTS,
    "Slots out, Swap out, Current slots out, Current swap out",
    "TEU a week that today's contract gives the partner on this line.",
  ),
  maxIn: number(
    "Max in",
    SLOTS,
    "Maximum in, Max slots in, Max swap in, Limit in",
    "The most TEU a week that you could take in or buy. Blank: none.",
  ),
  maxOut: number(
    "Max out",
    SLOTS,
    "Maximum out, Max slots out, Max swap out, Limit out",
    "The most TEU a week that you could give out or sell. Blank: none.",
  ),
  purchasePrice: number(
    "Purchase price",
    MONEY_PER_SLOT,
    "Buy price, Buying price, Slot price, Slot cost, Slot purchase price, Purchase cost",
    "What a slot costs you, per TEU. Blank: not for sale.",
  ),
  salePrice: number(
    "Sale price",
    MONEY_PER_SLOT,
    "Sell price, Selling price, Sales price, Slot sale price",
    "What the partner pays for a slot, per TEU. Blank: it does not buy.",
  ),
  shipCapacity: number(
    "Ship capacity",
    SLOTS,
    "Vessel capacity, Capacity, Ship size, Vessel size",
    "The most TEU that you could hold on this line. Blank: no limit.",
  ),
  ships: number(
    "Ships",
    SHIPS,
    "Vessels, Total ships, Total vessels, Number of ships, Number of vessels",
    "The ships that sail this line.",
  ),
  ourShips: number(
    "Our ships",
    SHIPS,
    "Own ships, Our vessels, Own vessels",
    "How many of the ships are yours.",
  ),
  legDays: text(
    "Leg days",
    "Leg times, Transit days, Transit times, Sailing days",
    "The days from each call to the next, such as 2; 3; 2. Blank: passages are counted in legs.",
  ),
  tonnesPerTeu: number(
    "Tonnes per TEU",
    TONNES,
    "Tons per TEU, Weight per TEU, Tonnes/TEU, Tons/TEU, t/TEU, Tonnes per slot",
    "The weight that each slot may carry. Blank: no limit.",
  ),
  plugs: number(
    "Plugs per 100 TEU",
    { unit: "plugs per 100 TEU", least: 0, most: 100, suffix: /^(plugs?|%)$/ },
    "Reefer plugs per 100 TEU, Plugs/100 TEU",
    "The reefer plugs that come with 100 slots. Blank: no plugs.",
  ),
  partnerSlots: number(
    "Partner slots",
    SLOTS,
    "Partner's slots, Partner controlled slots",
    "The partner's TEU a week before any exchange, for the win-win study.",
  ),
  origin: text(
    "Origin",
    "POL, From, Load port, Loading port, Port of loading, Origin port",
    "The port of loading, as the rotations spell it.",
  ),
  destination: text(
    "Destination",
    "POD, To, Dest, Discharge port, Port of discharge, Destination port",
    "The port of discharge, as the rotations spell it.",
  ),
  type: text(
    "Type",
    "Size, Size type, Container, Container type, Container size, Box type, Box size, Equipment, Equipment type",
    "The container type, such as 20, 40 or 40HC.",
  ),
  revenue: bySize(
    number(
      "Revenue",
      MONEY_PER_BOX,
      "Freight, Rate, Freight rate, Ocean freight, Price, Rev, Unit revenue",
      "What one box earns.",
    ),
  ),
  cost: bySize(
    number(
      "Cost",
      MONEY_PER_BOX,
      "Costs, Variable cost, Handling cost, Unit cost",
      "What carrying one box costs.",
    ),
  ),
  tonnes: bySize(
    number(
      "Tonnes",
      { ...TONNES, unit: "tonnes per box", otherUnits: /\b(kgs?|lbs?|teus?)\b/i },
      "Tons, Weight, Gross weight, Average weight",
      "The gross weight of one box. A market's own overrides its type's.",
    ),
  ),
  min: bySize(
    number(
      "Min",
      BOXES,
      "Minimum, Lower bound, Lower, LB, Min demand, Min volume, Commitment",
      "Boxes a week that you must carry. Blank: 0.",
    ),
  ),
  max: bySize(
    number(
      "Max",
      BOXES,
      "Maximum, Upper bound, Upper, UB, Max demand, Max volume, Demand",
      "Boxes a week that you could sell.",
    ),
  ),
  teu: number(
    "TEU",
    { unit: "TEU", least: 0.1, most: 10, suffix: /^teus?$/ },
    "TEUs, TEU factor",
    "The slots that one box takes.",
  ),
  reefer: text("Reefer", "Is reefer, Needs plug, Plug", "Yes if a box needs a plug."),
  partner: text(
    "Partner",
    "Carrier, Partner name, Counterparty",
    "The carrier that you deal with.",
  ),
  keep: text("Keep", "Keep as today", "Yes if this offer must stay as it is today."),
  minIn: number("Min in", SLOTS, "Minimum in", "The fewest TEU a week to take in by exchange."),
  minOut: number("Min out", SLOTS, "Minimum out", "The fewest TEU a week to give out by exchange."),
  customer: text("Customer", "Account", "Whose cargo it is, where a port pair has several."),
  maxDays: number(
    "Max days",
    DAYS,
    "Maximum days",
    "The longest that a box may take. Blank: no limit.",
  ),
  proposal: text("Proposal", "Round", "The name of a round."),
  in: number("In", SLOTS, "Slots in", "TEU a week that you take in."),
  out: number("Out", SLOTS, "Slots out", "TEU a week that you give out."),
  purchased: number("Purchased", SLOTS, "Bought", "TEU a week that you buy."),
  sold: number("Sold", SLOTS, "Sell", "TEU a week that you sell."),
  hub: text("Port", "Hub", "A port at which boxes may change ship."),
  hubCost: number(
    "Cost",
    { ...MONEY_PER_BOX, least: 0 },
    "Handling cost",
    "Per box, for each change of ship.",
  ),
  hubDays: number("Days", DAYS, "Wait", "The wait between two ships."),
  week: text("Week", "Date", "A label or a date."),
  boxes: number("Boxes", BOXES, "Volume", "The boxes on offer in that week."),
  aliasTable: text("Table", "Where", "The table that the header is in, or Port or Type."),
  aliasText: text("Text", "Alias", "A header, port or type as you write it."),
  means: text("Means", "Meaning", "What it stands for, or Ignore."),
  unit: text("Unit", "Units", "The unit of a column's figures."),
  setting: text("Setting", "Settings, Name, Parameter, Option, Key", "The name of a setting."),
  value: text("Value", "Values", "Its value. Blank: the default."),
  scenario: text("Scenario", "Scenario name, Name, Case", "The name of a what-if."),
} as const;
