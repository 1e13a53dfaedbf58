"use client";

import { Download } from "lucide-react";
import { lazy, Suspense, useEffect, useRef, useState, type ReactNode } from "react";
import { download, fileName } from "@/app/exchange/download";
import { useLanguage, useMessages } from "@/app/i18n/language";
import { IconButton } from "@/app/ui/button";
import type { Chart } from "@/core/charts/chart";
import styles from "./charts.module.css";
import { chartMessages } from "./messages";

const ChartPlot = lazy(async () => ({ default: (await import("./chart-plot")).ChartPlot }));

/** px: the width of a page's text in a word processor. */
const SAVED_SIZE = { width: 640, height: 320 };

function useSize() {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useEffect(() => {
    const element = ref.current!;
    const observer = new ResizeObserver(() => setSize({ width: element.clientWidth, height: element.clientHeight }));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, size] as const;
}

/** Without a `height`, it takes the one that its container gives it. */
export function ChartView({ chart, height, actions }: { chart: Chart; height?: number; actions?: ReactNode }) {
  const [t, language] = [useMessages(chartMessages), useLanguage()];
  const [ref, size] = useSize();
  async function save() {
    const { drawChart } = await import("@/core/charts/draw-chart");
    const { svg } = drawChart(chart, { ...SAVED_SIZE, language }, document);
    download(new Blob([svg], { type: "image/svg+xml" }), fileName(chart.title, "svg"));
  }
  return (
    <figure className={styles.figure} data-chart={chart.id}>
      <figcaption className={styles.caption}>
        <span title={chart.title}>{chart.title}</span>
        {actions}
        <IconButton
          size="small"
          label={t("saveSvg", { title: chart.title })}
          icon={<Download size={14} />}
          onClick={save}
        />
      </figcaption>
      <div ref={ref} className={styles.plot} style={{ height }}>
        <Suspense>{size.width > 0 && <ChartPlot chart={chart} {...size} />}</Suspense>
      </div>
    </figure>
  );
}
