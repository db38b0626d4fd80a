import { circularsFeed } from "@/lib/services/notices/feeds";
import { answerWithFeed } from "../answer";

export function GET(request: Request): Promise<Response> {
  return answerWithFeed(request, "application/atom+xml", circularsFeed);
}
