"use client";

import { useMemo } from "react";
import { useApi } from "@/app/api-client/use-api";
import { ChartView } from "@/app/charts/chart-view";
import { useLanguage } from "@/app/i18n/language";
import { useOnChanged } from "@/app/session/use-session";
import { distanceTrend } from "@/core/history/distance-trend";
import styles from "./history.module.css";

export function DistanceTrend({ studyId, scenario }: { studyId: string; scenario: string }) {
  const language = useLanguage();
  const { data, mutate } = useApi("listDistances", { study: studyId }, { scenario });
  useOnChanged("versions", mutate);
  const chart = useMemo(
    () =>
      data &&
      distanceTrend(
        data.map(({ rows }) => rows),
        language,
      ),
    [data, language],
  );
  return <div className={styles.trend}>{chart && <ChartView chart={chart} height={170} />}</div>;
}
