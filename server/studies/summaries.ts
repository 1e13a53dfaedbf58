import type { Role } from "@/core/api/roles";
import type { StudySummary } from "@/core/api/studies";
import { PERSON } from "../accounts/people";
import type { Database } from "../storage/database";

export async function studySummaries(
  { prisma }: Database,
  userId: string,
  { id, inBin = false }: { id?: string; inBin?: boolean } = {},
): Promise<StudySummary[]> {
  const studies = await prisma.study.findMany({
    where: {
      id,
      deletedAt: inBin ? { not: null } : null,
      members: { some: { userId, role: inBin ? "owner" : undefined } },
    },
    orderBy: inBin ? { deletedAt: "desc" } : { updatedAt: "desc" },
    include: { members: { orderBy: { createdAt: "asc" }, select: { role: true, user: PERSON } } },
  });
  return studies.flatMap(({ id, title, createdAt, updatedAt, deletedAt, ...study }) => {
    const members = study.members.map(({ role, user }) => ({ ...user, role: role as Role }));
    const role = members.find((member) => member.id === userId)?.role;
    const dates = {
      createdAt: createdAt.toISOString(),
      updatedAt: updatedAt.toISOString(),
      deletedAt: deletedAt?.toISOString() ?? null,
    };
    return role ? [{ id, title, role, members, ...dates }] : [];
  });
}
