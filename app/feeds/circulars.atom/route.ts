import { circularsFeed } from "@/lib/services/circulars/feeds";
import { answerWithFeed } from "../answer";

export function GET(request: Request): Promise<Response> {
  return answerWithFeed(request, "application/atom+xml", circularsFeed);
}
