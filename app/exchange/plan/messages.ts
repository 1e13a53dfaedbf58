import { defineMessages } from "@/core/i18n/translate";

export const planMessages = defineMessages({
  badImage: { en: "The image is damaged or cut short.", fr: "L’image est endommagée ou incomplète." },
  tooManyPixels: {
    en: "The image has more than the limit of {limit} million pixels. Save it at a lower resolution.",
    fr: "L’image dépasse la limite de {limit} millions de pixels. Enregistrez-la à une résolution plus faible.",
  },
  badPdf: { en: "The PDF is damaged or cut short.", fr: "Le PDF est endommagé ou incomplet." },
  lockedPdf: {
    en: "The PDF is protected by a password. Print it to a new PDF, or save the page as an image.",
    fr: "Le PDF est protégé par un mot de passe. Imprimez-le dans un nouveau PDF, ou enregistrez la page en image.",
  },
});
