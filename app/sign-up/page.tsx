import { EntrancePage } from "@/app/teams/account/entrance-page";

export default function SignUpPage() {
  return <EntrancePage entrance="sign-up" />;
}
