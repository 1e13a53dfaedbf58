"use client";

import { MapPinOff } from "lucide-react";
import { deadEndMessages } from "./home/messages";
import { PageFrame } from "./home/page-frame";
import { useMessages } from "./i18n/language";
import { LinkButton } from "./ui/button";
import { EmptyState } from "./ui/empty-state";

export default function NotFound() {
  const t = useMessages(deadEndMessages);
  return (
    <PageFrame>
      <EmptyState icon={<MapPinOff />} title={t("notFound")} action={<LinkButton href="/">{t("home")}</LinkButton>}>
        {t("notFoundHint")}
      </EmptyState>
    </PageFrame>
  );
}
