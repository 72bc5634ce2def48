import { portPairIn } from "../values/port-pair";
import { type Column, number, type NumberColumn, text } from "./column";
import { kindOfBox } from "./container-codes";
import {
  BOXES,
  DAYS,
  MONEY_PER_BOX,
  MONEY_PER_SLOT,
  SHIPS,
  SLOTS,
  TONNES_PER_BOX,
  TONNES_PER_SLOT,
} from "./quantities";
import { NO_LIMIT } from "./signals";
import { unitNamed } from "./units";
import { flagOf } from "./words";

function bySize(column: NumberColumn): NumberColumn {
  return { ...column, bySize: true };
}

function atMost(column: NumberColumn): NumberColumn {
  return { ...column, qualifier: /^(up to|at most|max(imum|\.)?|≤|<=) ?/i };
}

function atLeast(column: NumberColumn): NumberColumn {
  return { ...column, qualifier: /^(at least|min(imum|\.)?|≥|>=) ?/i };
}

function outgoing(column: NumberColumn): NumberColumn {
  return { ...column, isOutgoing: true };
}

function limit(column: NumberColumn): NumberColumn {
  return { ...column, blankWords: NO_LIMIT };
}

function slotPrice(column: NumberColumn): NumberColumn {
  return { ...column, blankWords: /^(not (for sale|offered|available)|no sale)$/i };
}

function addedTo(name: string, example: string): NumberColumn {
  const help = `${example}, which is added to ${name}. Any number of columns may mean this.`;
  return { ...bySize(number(`Add to ${name}`, MONEY_PER_BOX, "", help)), addsUp: true };
}

function runningOn(column: Column): Column {
  return { ...column, runsOn: true };
}

function ifNumbers(column: NumberColumn): NumberColumn {
  return { ...column, fits: (cell) => /^\D?[\d.,]+(?!\S*-)/.test(cell) };
}

function unlessWeekdays(column: Column): Column {
  return { ...column, fits: (cell) => !/^(mon|tue|wed|thu|fri|sat|sun)/i.test(cell) };
}

function ifFlags(column: Column): Column {
  return { ...column, fits: (cell) => flagOf(cell) !== undefined };
}

function ifUnits(column: Column): Column {
  return { ...column, fits: (cell) => unitNamed(cell) !== undefined };
}

export const COLUMNS = {
  line: text(
    "Line",
    "Service, Loop, String, Line name, Line code, Service name, Service code; Svc, Loop name, Service ID, Line ID, 航线, 航線, 航路",
    "The name of a weekly loop.",
  ),
  rotation: runningOn(
    text(
      "Rotation",
      "Port rotation, Ports, Port calls, Calls, Ports of call, Port sequence, Itinerary, Route; Port, Call, Port of call, Loop rotation, Service rotation, Routing, Schedule, 挂靠港, 港序, 寄港地",
      "The calls in order, such as TWKHH > HKHKG > SGSIN. The last leg sails back to the first call.",
    ),
  ),
  callNumber: ifNumbers(
    number(
      "Call number",
      { unit: "calls", least: 0, most: 100_000 },
      "Seq, Sequence, Call no, Call order, Order, Port seq",
      "The order of the calls, where each has a row of its own.",
    ),
  ),
  cycleDays: number(
    "Cycle days",
    { ...DAYS, least: 0.1, bases: {} },
    "Cycle, Cycle time, Round trip, Round trip days, Round trip time, Round voyage, Round voyage days, Voyage days; RTT, RV, RV days, Duration, Turnaround, Turnaround time, Rotation days, Rotation time, Loop time, Voyage time, Round trip duration, 周期, 航次天数",
    "The days that one round voyage takes.",
  ),
  controlledSlots: number(
    "Controlled slots",
    SLOTS,
    "Slots, Own slots, Our slots, Controlled, Controlled capacity, BSA; Allocation, Our allocation, Slot allocation, Alloc, Allotment, Our BSA, Basic slot allocation, Our capacity, Our space, Space, Entitlement, 舱位, 艙位",
    "Your TEU a week on this line, before any exchange.",
  ),
  currentIn: number(
    "Current in",
    SLOTS,
    "Slots in, Swap in, Current slots in, Current swap in; Current take, We take, We receive, Current swap slots in",
    "TEU a week that today's contract gives you on this line.",
  ),
  currentOut: outgoing(
    number(
      "Current out",
      SLOTS,
      "Slots out, Swap out, Current slots out, Current swap out; Current give, We give, Current swap slots out",
      "TEU a week that today's contract gives the partner on this line.",
    ),
  ),
  maxIn: atMost(
    number(
      "Max in",
      SLOTS,
      "Maximum in, Max slots in, Max swap in, Limit in; Max take, Max we take, Max take in, Max receive, Swap limit in, Swap limits in, Limits in, 换入上限",
      "The most TEU a week that you could take in or buy. Blank: none.",
    ),
  ),
  maxOut: outgoing(
    atMost(
      number(
        "Max out",
        SLOTS,
        "Maximum out, Max slots out, Max swap out, Limit out; Max give, Max we give, Max give out, Max release, Swap limit out, Swap limits out, Limits out, 换出上限",
        "The most TEU a week that you could give out or sell. Blank: none.",
      ),
    ),
  ),
  purchasePrice: slotPrice(
    number(
      "Purchase price",
      MONEY_PER_SLOT,
      "Buy price, Buying price, Slot price, Slot cost, Slot purchase price, Purchase cost; Slot rate, Slot fee, Slot hire, Slot charter rate, Buy rate, Buying rate, Purchase rate, Slot buy price, Price buy",
      "What a slot costs you, per TEU. Blank: not for sale.",
    ),
  ),
  salePrice: slotPrice(
    number(
      "Sale price",
      MONEY_PER_SLOT,
      "Sell price, Selling price, Sales price, Slot sale price; Sell rate, Selling rate, Sale rate, Slot sell price",
      "What the partner pays for a slot, per TEU. Blank: it does not buy.",
    ),
  ),
  shipCapacity: limit(
    number(
      "Ship capacity",
      SLOTS,
      "Vessel capacity, Capacity, Ship size, Vessel size; Ship TEU, Effective capacity, Declared capacity",
      "The most TEU that you could hold on this line. Blank: no limit.",
    ),
  ),
  ships: number(
    "Ships",
    SHIPS,
    "Vessels, Total ships, Total vessels, Number of ships, Number of vessels; Fleet, Fleet size, Ships deployed",
    "The ships that sail this line.",
  ),
  ourShips: number(
    "Our ships",
    SHIPS,
    "Own ships, Our vessels, Own vessels",
    "How many of the ships are yours.",
  ),
  legDays: runningOn(
    unlessWeekdays(
      text(
        "Leg days",
        "Leg times, Transit days, Transit times, Sailing days; Days to next port, Days to next call",
        "The days from each call to the next, such as 2; 3; 2. Blank: passages are counted in legs.",
      ),
    ),
  ),
  tonnesPerTeu: limit(
    number(
      "Tonnes per TEU",
      TONNES_PER_SLOT,
      "Tons per TEU, Weight per TEU, Tonnes/TEU, Tons/TEU, t/TEU, Tonnes per slot; Weight t/TEU, Max weight per TEU, Max weight t/TEU, Weight limit per TEU, Weight limit t/TEU",
      "The weight that each slot may carry. Blank: no limit.",
    ),
  ),
  plugs: number(
    "Plugs per 100 TEU",
    { unit: "plugs per 100 TEU", least: 0, most: 100, measures: { plug: 1, percent: 1 } },
    "Reefer plugs per 100 TEU, Plugs/100 TEU",
    "The reefer plugs that come with 100 slots. Blank: no plugs.",
  ),
  partnerSlots: number(
    "Partner slots",
    SLOTS,
    "Partner's slots, Partner controlled slots; Partner allocation, Partner BSA",
    "The partner's TEU a week before any exchange, for the win-win study.",
  ),
  origin: text(
    "Origin",
    "POL, From, Load port, Loading port, Port of loading, Origin port; Orig, From port, Load, Loading, 起运港, 起運港, 装港, 装货港, 積地, 積港",
    "The port of loading, as the rotations spell it.",
  ),
  destination: text(
    "Destination",
    "POD, To, Dest, Discharge port, Port of discharge, Destination port; To port, Discharge, Disch, Disch port, Discharging port, 目的港, 卸港, 卸货港, 揚地, 揚港",
    "The port of discharge, as the rotations spell it.",
  ),
  portPair: {
    ...text(
      "Port pair",
      "POL-POD, POL/POD, Origin-Destination, Origin/Destination, From-To, From/To, OD, O/D, OD pair, Lane, Trade lane, Corridor, Route, Market",
      "Origin and Destination in one cell, such as TWKHH-JPTYO, in place of both.",
    ),
    fits: (cell) => portPairIn(cell) !== undefined || /[↔⇄]|<-*>/.test(cell),
  } satisfies Column,
  type: text(
    "Type",
    "Size, Size type, Container, Container type, Container size, Box type, Box size, Equipment, Equipment type; Equipment size, Equipment size type, Container size type, SzTp, TpSz, Container TpSz, Equipment code, ISO, ISO type, ISO size type, Length, 箱型, サイズ",
    "The container type, such as 20, 40 or 40HC.",
  ),
  revenue: bySize(
    number(
      "Revenue",
      MONEY_PER_BOX,
      "Freight, Rate, Freight rate, Ocean freight, Price, Rev, Unit revenue; Unit rate, Unit price, OFT, O/F, Sea freight, Base rate, Base freight, Net freight, Net rate, Sell rate, Selling rate, Tariff, All-in, All-in rate, All-in freight, Total revenue, Total freight, Total rate, Gross revenue, 运价, 運價, 运费, 海运费, 運賃",
      "What one box earns.",
    ),
  ),
  cost: outgoing(
    bySize(
      number(
        "Cost",
        MONEY_PER_BOX,
        "Costs, Variable cost, Handling cost, Unit cost; Total cost, Total variable cost, VC, Direct cost, Cargo cost, 成本, 变动成本, コスト, 変動費",
        "What carrying one box costs.",
      ),
    ),
  ),
  contribution: bySize(
    number(
      "Contribution",
      MONEY_PER_BOX,
      "; Margin, Contribution margin, CM, Net contribution, Unit contribution, Unit margin, Net margin, Yield, 边际贡献, 限界利益",
      "Revenue less Cost, in place of both.",
    ),
  ),
  surcharge: addedTo("Revenue", "A surcharge"),
  furtherCost: addedTo("Cost", "A further cost"),
  tonnes: bySize(
    number(
      "Tonnes",
      TONNES_PER_BOX,
      "Tons, Weight, Gross weight, Average weight; Wt, Wgt, Cargo weight, VGM, 重量",
      "The gross weight of one box. A market's own overrides its type's.",
    ),
  ),
  min: atLeast(
    bySize(
      number(
        "Min",
        BOXES,
        "Minimum, Lower bound, Lower, LB, Min demand, Min volume, Commitment; MQC, Committed, Committed volume, Contract volume, Contracted volume, Min commitment, Guaranteed, Guaranteed volume, Must carry, Floor, Low, Min forecast, 最低量, 下限",
        "Boxes a week that you must carry. Blank: 0.",
      ),
    ),
  ),
  max: atMost(
    bySize(
      number(
        "Max",
        BOXES,
        "Maximum, Upper bound, Upper, UB, Max demand, Max volume, Demand; Forecast, Fcst, Demand forecast, Volume forecast, Sales forecast, Max forecast, Volume, Potential, Market potential, Ceiling, Cap, High, 最高量, 上限, 需求, 需要",
        "Boxes a week that you could sell.",
      ),
    ),
  ),
  teu: number(
    "TEU",
    { unit: "TEU", least: 0.1, most: 10, measures: { TEU: 1 }, bases: { box: 1 } },
    "TEUs, TEU factor",
    "The slots that one box takes.",
  ),
  reefer: text("Reefer", "Is reefer, Needs plug, Plug", "Yes if a box needs a plug."),
  reeferCargo: ifFlags(
    text("Reefer", "Is reefer, Needs plug, Reefer Y/N, RF", "Yes if a box needs a plug."),
  ),
  kind: {
    ...text(
      "Kind",
      "Cargo type, Cargo, Dry/Reefer, Container kind, Equipment kind, Category, Height",
      "Dry, HC, reefer and so on, where Type gives the length alone.",
    ),
    fits: (cell) => kindOfBox(cell) !== undefined,
  } satisfies Column,
  partner: text(
    "Partner",
    "Carrier, Partner name, Counterparty",
    "The carrier that you deal with.",
  ),
  keep: ifFlags(
    text("Keep", "Keep as today; Lock, Locked", "Yes if this offer must stay as it is today."),
  ),
  minIn: ifNumbers(
    number(
      "Min in",
      SLOTS,
      "Min slots in, Min swap in; Min take",
      "The fewest TEU a week to take in by exchange.",
    ),
  ),
  minOut: ifNumbers(
    number(
      "Min out",
      SLOTS,
      "Min slots out, Min swap out; Min give",
      "The fewest TEU a week to give out by exchange.",
    ),
  ),
  frequency: text(
    "Frequency",
    "Freq, Sailing frequency, Service frequency",
    "A check only: a line that is not weekly gets a warning.",
  ),
  customer: text(
    "Customer",
    "Customer name; Account, Shipper, Client, BCO, 客户, 客戶, 荷主",
    "Whose cargo it is, where a port pair has several rates.",
  ),
  maxDays: limit(
    ifNumbers(
      number(
        "Max days",
        DAYS,
        "Max transit, Max transit time, Max transit days",
        "The longest that a box may take, waits at hubs included. Blank: no limit.",
      ),
    ),
  ),
  currency: runningOn(
    ifUnits(
      text(
        "Currency",
        "Ccy, Cur, Curr; Rate currency, Cost currency, 币种, 通貨",
        "The currency of a row's money. A second one is an error.",
      ),
    ),
  ),
  rowUnit: ifUnits(
    text(
      "Unit",
      "UOM, Unit of measure, Basis, Per; Units, 单位, 単位",
      "The unit of a row's figures.",
    ),
  ),
  rateUnit: ifUnits(
    text(
      "Rate unit",
      "Rate basis, Rate per, Price unit, Price basis, Freight basis",
      "The unit of a row's money, such as per TEU.",
    ),
  ),
  costUnit: ifUnits(
    text(
      "Cost unit",
      "Cost basis, Cost per, Cost UOM",
      "The unit of a row's Cost, where that differs.",
    ),
  ),
  volumeUnit: ifUnits(
    text(
      "Volume unit",
      "Volume basis, Volume UOM, Demand unit, Period",
      "The unit of a row's Min and Max, such as TEU.",
    ),
  ),
  proposal: text("Proposal", "Round, Proposal name; Version", "The name of a round."),
  in: number("In", SLOTS, "Slots in, Swap in; Take", "TEU a week that you take in."),
  out: outgoing(number("Out", SLOTS, "Slots out, Swap out; Give", "TEU a week that you give out.")),
  purchased: number(
    "Purchased",
    SLOTS,
    "Bought, Buy, Purchase, Slots purchased, Slots bought",
    "TEU a week that you buy.",
  ),
  sold: number("Sold", SLOTS, "Sell, Sale, Slots sold", "TEU a week that you sell."),
  hub: text(
    "Port",
    "Hub, Hub port, Transhipment port, Transshipment port, T/S port",
    "A port at which boxes may change ship.",
  ),
  hubCost: number(
    "Cost",
    { ...MONEY_PER_BOX, least: 0, bases: { box: 1 }, choices: ["per box"] },
    "Handling cost, Transhipment cost, Transshipment cost, T/S cost, Hub cost",
    "Per box, for each change of ship.",
  ),
  hubDays: number(
    "Days",
    DAYS,
    "Wait, Waiting time, Dwell, Dwell time, Connection time",
    "The wait between two ships.",
  ),
  week: text(
    "Week",
    "Wk, Week of, Week starting, Week ending; Date, Sailing date",
    "A label or a date.",
  ),
  boxes: bySize(
    number(
      "Boxes",
      BOXES,
      "Volume, Demand; Max, Actual, Bookings, Liftings",
      "The boxes on offer in that week.",
    ),
  ),
  aliasTable: text(
    "Table",
    "Where",
    "The table that a header is in, or Port, Type or Sheet. Blank: anywhere.",
  ),
  aliasText: text("Text", "Alias", "A header, port, type or sheet as you write it."),
  means: text("Means", "Meaning", "What it stands for, or Ignore."),
  unit: text("Unit", "Units", "The unit of a column's figures, such as TEU a week."),
  setting: text("Setting", "Settings, Name, Parameter, Option, Key", "The name of a setting."),
  value: text(
    "Value",
    "Values; Chosen, Selected, Our value, Your value, Current value",
    "Its value. Blank: the default.",
  ),
  scenario: text("Scenario", "Scenario name, Name, Case", "The name of a what-if."),
} as const;
