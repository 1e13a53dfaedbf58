-- AlterTable
ALTER TABLE "Member" ADD COLUMN "invitationId" TEXT;
