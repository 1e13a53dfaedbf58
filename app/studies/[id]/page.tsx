import { StudyPage } from "../study-page";

export default function Page() {
  return <StudyPage />;
}
