import type { ReactNode } from "react";
import type { Wording } from "@/app/server/locale";
import { formatFigure } from "@/lib/messages/dates";
import type { B3Result, Examined } from "@/lib/methods/b3/examine";
import { addressInWords } from "@/lib/text/address-words";
import styles from "../methods.module.css";

/** The paragraph that prescribes a step, and what the step gives. */
type Step = readonly [address: string, text: string];

function computedSteps(result: Examined, { locale, translate }: Wording): Step[] {
  const figure = (value: number): string => formatFigure(value, locale);
  const { links, factor, criterion, points, worst } = result;
  const steps: Step[] = [];
  for (const { name, overlap, adjustment, adjusted, noise, carrierToNoise } of links) {
    const link = translate(`methods.b3.${name}`);
    if (adjustment === undefined)
      steps.push(["Att1-2", translate("methods.b3.step.clear", { link })]);
    else {
      const values = {
        link,
        overlap: formatFigure(overlap, locale, 6),
        adjustment: figure(adjustment),
        ratios: adjusted.map(figure).join("; "),
      };
      steps.push([
        factor === "mask" ? "Att1-3.1" : `Att1-2.1.${factor}`,
        translate("methods.b3.step.adjusted", values),
      ]);
    }
    if (noise !== undefined) {
      steps.push([
        "Att1-3",
        translate("methods.b3.step.noise", {
          link,
          noise: figure(noise),
          ratios: carrierToNoise.map(figure).join("; "),
        }),
      ]);
    }
  }
  const { carrierToInterference, carrierToNoise, source } = points[worst];
  steps.push([
    "Att1-2",
    translate("methods.b3.step.total", { ratio: figure(carrierToInterference) }),
  ]);
  if (carrierToNoise !== undefined && source)
    steps.push(["3", translate(`methods.b3.step.${source}`, { ratio: figure(carrierToNoise) })]);
  const value = `${criterion.relative ? `C/N ${criterion.value < 0 ? "−" : "+"} ${figure(Math.abs(criterion.value))}` : figure(criterion.value)}`;
  steps.push(
    criterion.agreed
      ? ["2.2.1", translate("methods.b3.step.agreed", { value })]
      : ["3.2", translate("methods.b3.step.tabled", { value })],
  );
  if (!criterion.agreed)
    steps.push([
      "3",
      translate("methods.b3.step.added", { value: figure(result.additionalMargin) }),
    ]);
  steps.push([
    "Att1-1",
    translate("methods.b3.step.margin", { margin: figure(result.margin), point: worst + 1 }),
  ]);
  steps.push([criterion.agreed ? "2.2.1" : "2.2.2", translate(`methods.b3.${result.finding}`)]);
  return steps;
}

function Points({
  result: { points, worst },
  locale,
  translate,
}: Wording & { result: Examined }): ReactNode {
  const columns = [
    "carrierToInterference",
    "calculatedCarrierToNoise",
    "carrierToNoise",
    "required",
    "margin",
  ] as const;
  return (
    <div className="scrolls" tabIndex={0}>
      <table className="listing">
        <thead>
          <tr>
            <th>{translate("methods.b3.point")}</th>
            {columns.map((column) => (
              <th key={column}>{translate(`methods.b3.column.${column}`)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {points.map((point, index) => (
            <tr key={index} className={index === worst ? styles.worst : undefined}>
              <th>{index + 1}</th>
              {columns.map((column) => (
                <td key={column}>
                  <bdi dir="ltr">
                    {point[column] === undefined ? "–" : formatFigure(point[column], locale)}
                  </bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Steps({ result, ...wording }: Wording & { readonly result: B3Result }): ReactNode {
  const { locale, translate } = wording;
  const examined = result.finding === "no-overlap" ? undefined : result;
  const types = {
    wanted: translate(`methods.b3.type.${result.wanted}`),
    interfering: translate(`methods.b3.type.${result.interfering}`),
  };
  const steps: Step[] = [
    ["3.1", translate("methods.b3.step.types", types)],
    [
      "3.1",
      translate("methods.b3.step.case", { case: result.case, factor: String(examined?.factor) }),
    ],
    ...(result.case === "XI" ? [["3.5", translate("methods.b3.step.caseXI")] as const] : []),
    ...(examined ? computedSteps(examined, wording) : []),
  ];
  return (
    <section className="card stack">
      <h2>
        {examined
          ? translate("methods.b3.marginIs", { margin: formatFigure(examined.margin, locale) })
          : translate("methods.b3.noOverlap")}
      </h2>
      <p className={`notice ${result.finding === "unfavourable" ? "error" : "success"}`}>
        {translate(`methods.b3.${result.finding}`)}
      </p>
      <ol className={`rows ${styles.steps}`}>
        {steps.map(([address, text], index) => (
          <li key={index}>
            <span>{addressInWords(address, translate)}</span>
            <span>{text}</span>
          </li>
        ))}
      </ol>
      {examined && <Points result={examined} {...wording} />}
    </section>
  );
}
