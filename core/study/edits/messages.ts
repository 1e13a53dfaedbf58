import { defineMessages } from "@/core/i18n/translate";

export const editMessages = defineMessages({
  copyOf: { en: "{name} (copy)", fr: "{name} (copie)" },
  starterStock: { en: "Wood (provisional)", fr: "Bois (provisoire)" },
  wallOf: {
    en: "{side, select, north {North wall} east {East wall} south {South wall} west {West wall} other {Wall}}, {fire}",
    fr: "Mur{side, select, north { nord} east { est} south { sud} west { ouest} other {}}, {fire}",
  },
});
