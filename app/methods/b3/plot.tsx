import type { ReactNode } from "react";
import type { Wording } from "@/app/server/locale";
import { formatFigure } from "@/lib/messages/dates";
import type { CurvePoint, Examined } from "@/lib/methods/b3/examine";
import type { B3Case } from "@/lib/methods/b3/input";
import styles from "../methods.module.css";

const area = { left: 56, right: 624, top: 12, bottom: 256 };

/** About six round values that cover the range. */
function ticksOver(least: number, most: number): number[] {
  const rough = (most - least || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  return Array.from(
    { length: Math.max(Math.ceil(most / step) - first, 1) + 1 },
    (_, index) => (first + index) * step,
  );
}

function scale(ticks: readonly number[], from: number, to: number): (value: number) => number {
  return (value) =>
    Math.round(
      10 * (from + ((value - ticks[0]) / (ticks[ticks.length - 1] - ticks[0])) * (to - from)),
    ) / 10;
}

interface Props extends Wording {
  readonly curve: readonly CurvePoint[];
  readonly given: B3Case;
  readonly result: Examined;
}

function Chart({ curve, given, result, locale, translate }: Props): ReactNode {
  const margins = [0, result.margin, ...curve.map(({ margin }) => margin)];
  const [across, up] = [
    ticksOver(curve[0].offset, curve[curve.length - 1].offset),
    ticksOver(Math.min(...margins), Math.max(...margins)),
  ];
  const [x, y] = [scale(across, area.left, area.right), scale(up, area.bottom, area.top)];
  const [offset, ...others] = new Set(
    given.links.filter(({ basic }) => basic.length > 0).map((link) => link.offset),
  );
  const clear = curve.find((point) => point.offset >= 0 && point.margin >= 0);
  const summary = translate(
    !clear
      ? "methods.b3.neverClear"
      : margins.every((margin) => margin >= 0)
        ? "methods.b3.alwaysClear"
        : "methods.b3.clearFrom",
    {
      offset: formatFigure(clear?.offset ?? 0, locale, 3),
    },
  );
  return (
    <>
      <svg className={styles.plot} viewBox="0 0 640 300" role="img" aria-label={summary}>
        {up.map((tick) => (
          <g key={tick}>
            <line
              x1={area.left}
              x2={area.right}
              y1={y(tick)}
              y2={y(tick)}
              className={tick === 0 ? styles.zero : undefined}
            />
            <text x={area.left - 8} y={y(tick) + 4} textAnchor="end">
              {formatFigure(tick, locale)}
            </text>
          </g>
        ))}
        {across.map((tick) => (
          <text key={tick} x={x(tick)} y={area.bottom + 18} textAnchor="middle">
            {formatFigure(tick, locale, 6)}
          </text>
        ))}
        <text x={(area.left + area.right) / 2} y={296} textAnchor="middle">
          {translate("methods.b3.offset")}
        </text>
        <text transform={`translate(14 ${area.bottom / 2}) rotate(-90)`} textAnchor="middle">
          {translate("methods.b3.column.margin")}
        </text>
        <polyline
          points={curve.map((point) => `${x(point.offset)},${y(point.margin)}`).join(" ")}
        />
        {others.length === 0 && <circle cx={x(offset)} cy={y(result.margin)} r={6} />}
      </svg>
      <p className="muted">{summary}</p>
    </>
  );
}

export function Plot(props: Props): ReactNode {
  return (
    <section className="card stack">
      <h2>{props.translate("methods.b3.plot")}</h2>
      {props.curve.length > 0 ? (
        <Chart {...props} />
      ) : (
        <p className="muted">{props.translate("methods.b3.noPlot")}</p>
      )}
    </section>
  );
}
