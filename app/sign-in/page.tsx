import { EntrancePage } from "@/app/teams/account/entrance-page";

export default function SignInPage() {
  return <EntrancePage entrance="sign-in" />;
}
