import { notFound } from "next/navigation";
import { isScratchId } from "@/app/session/scratch/scratch-source";
import { ScratchEditor } from "../scratch-editor";

export default async function ExamplePage({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  if (!isScratchId(id)) notFound();
  return <ScratchEditor id={id} />;
}
