import type { Member } from "@/core/api/members";
import type { Role } from "@/core/api/roles";
import { ApiError } from "../http/api-error";
import { apiMessages } from "../http/messages";
import type { Database } from "../storage/database";

export interface StudyRef {
  id: string;
  logId: string;
}

export interface Membership extends StudyRef {
  role: Role;
  isInBin: boolean;
}

export async function findMembership(
  { prisma }: Database,
  studyId: string,
  userId: string,
): Promise<Membership | undefined> {
  const member = await prisma.member.findUnique({
    where: { studyId_userId: { studyId, userId } },
    select: { role: true, study: { select: { logId: true, deletedAt: true } } },
  });
  if (!member) return undefined;
  return {
    id: studyId,
    logId: member.study.logId,
    role: member.role as Role,
    isInBin: member.study.deletedAt !== null,
  };
}

export async function listMembers({ prisma }: Database, studyId: string): Promise<Member[]> {
  const members = await prisma.member.findMany({
    where: { studyId },
    orderBy: { createdAt: "asc" },
    select: { role: true, user: { select: { id: true, name: true, email: true } } },
  });
  return members.map(({ role, user }) => ({ ...user, role: role as Role }));
}

/** A null role removes the member. Whoever stops being an owner loses their invitation links, or they could come back by one. */
export function setRole(
  database: Database,
  { id: studyId, logId }: StudyRef,
  userId: string,
  role: Role | null,
): Promise<void> {
  return database.withStudiesLocked([logId], async (queries) => {
    const member = { studyId, userId };
    if (role)
      await queries.member.upsert({ where: { studyId_userId: member }, create: { ...member, role }, update: { role } });
    else await queries.member.deleteMany({ where: member });
    if (role === "owner") return;
    if ((await queries.member.count({ where: { studyId, role: "owner" } })) === 0) {
      throw new ApiError("last-owner", apiMessages.lastOwner);
    }
    await queries.invitation.deleteMany({ where: { studyId, createdById: userId } });
  });
}
