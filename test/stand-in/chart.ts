import { newId, type ChartData, type SheetData } from "./book";
import { recorder, type Outline } from "./format";
import { refuse, type HostObject } from "./protocol";
import type { RangeObject } from "./range";
import { addressOf } from "./references";

const TITLE: Outline = { set: ["Text"] };

const AXIS: Outline = {
  set: ["NumberFormat", "TickLabelPosition", "Minimum", "Maximum", "MajorUnit"],
  get: { Title: TITLE },
};

const CHART: Outline = {
  set: ["Name", "DisplayBlanksAs"],
  get: {
    Title: TITLE,
    Legend: { set: ["Visible", "Position"] },
    Axes: { get: { CategoryAxis: AXIS, ValueAxis: AXIS } },
  },
};

const SERIES: Outline = {
  set: [
    "ChartType",
    "MarkerStyle",
    "MarkerSize",
    "MarkerBackgroundColor",
    "MarkerForegroundColor",
    "GapWidth",
    "InvertIfNegative",
    "HasDataLabels",
  ],
  get: { Format: { get: { Line: { set: ["Color"] } } }, DataLabels: { set: ["NumberFormat"] } },
};

export function charts(sheet: SheetData): HostObject {
  return {
    type: "ChartCollection",
    locked: () => sheet.protected === true,
    items: () => sheet.charts.map((data) => chart(sheet, data)),
    item: (id) =>
      chart(sheet, sheet.charts.find((data) => data.id === id) ?? refuse("ItemNotFound")),
    change: {
      Add: (type: string, source: RangeObject) => {
        const properties = { Name: `Chart ${sheet.charts.length + 1}`, ChartType: type };
        // Excel guesses a series from each column.
        const series = Array.from({ length: source.block.columnCount }, () => ({ Name: "Series" }));
        const data = { id: newId(sheet.charts), properties, series };
        sheet.charts.push(data);
        return chart(sheet, data);
      },
    },
  };
}

function chart(sheet: SheetData, data: ChartData): HostObject {
  const { properties } = data;
  const base = recorder("Chart", sheet, CHART, (name, value) => (properties[name] = value));
  const Axes = (): HostObject => {
    const axes = base.get!.Axes() as HostObject;
    const SetCategoryNames = (source: RangeObject) =>
      void (properties.Categories = addressOf(source));
    const CategoryAxis = () => ({
      ...(axes.get!.CategoryAxis() as HostObject),
      change: { SetCategoryNames },
    });
    return { ...axes, get: { ...axes.get, CategoryAxis } };
  };
  return {
    ...base,
    identity: () => ({ Id: data.id }),
    get: {
      ...base.get,
      Axes,
      Name: () => properties.Name,
      Series: () => seriesCollection(sheet, data),
    },
    change: {
      Delete: () => void sheet.charts.splice(sheet.charts.indexOf(data), 1),
      SetPosition: (first: RangeObject, last: RangeObject) => {
        properties.Position = [addressOf(first), addressOf(last)];
      },
    },
  };
}

function seriesCollection(sheet: SheetData, { series: all }: ChartData): HostObject {
  const series = (data: Record<string, unknown>): HostObject => {
    const base = recorder("ChartSeries", sheet, SERIES, (name, value) => (data[name] = value));
    return {
      ...base,
      get: { ...base.get, Points: () => points(data) },
      change: {
        Delete: () => void all.splice(all.indexOf(data), 1),
        SetXAxisValues: (source: RangeObject) => void (data.X = addressOf(source)),
        SetValues: (source: RangeObject) => void (data.Y = addressOf(source)),
      },
    };
  };
  return {
    type: "ChartSeriesCollection",
    call: {
      GetCount: () => all.length,
      GetItemAt: (index: number) => series(all[index] ?? refuse("InvalidArgument")),
    },
    change: { Add: (Name: string) => series(all[all.push({ Name }) - 1]) },
  };
}

function points(series: Record<string, unknown>): HostObject {
  const point = (index: number): HostObject => {
    if (!series.Y) refuse("InvalidArgument", "The series has no points yet.");
    const SetSolidColor = (colour: string) => void (series[`Points.${index}.Fill`] = colour);
    const Fill = () => ({ type: "ChartFill", change: { SetSolidColor } });
    return {
      type: "ChartPoint",
      get: { Format: () => ({ type: "ChartPointFormat", get: { Fill } }) },
    };
  };
  return { type: "ChartPointsCollection", call: { GetItemAt: point } };
}
