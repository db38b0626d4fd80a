import { refused } from "@/app/api/v1/problem";
import { withQuery } from "@/app/paths";
import { currentContext } from "@/app/server/context";
import { currentWording } from "@/app/server/locale";
import { barePage } from "@/lib/formats/html/bare-page";
import { Refusal } from "@/lib/messages/refusal";
import { download } from "@/lib/services/background/download";
import { exportTargetOf, isExportKind } from "@/lib/services/exports/kinds";
import { attachment } from "../../attachment";

interface Route {
  readonly params: Promise<{ kind: string; names?: string[] }>;
}

export async function GET(request: Request, { params }: Route): Promise<Response> {
  const { kind, names = [] } = await params;
  const { pathname, search, searchParams } = new URL(request.url);
  try {
    const target = isExportKind(kind) && exportTargetOf(kind, names);
    if (!target || names.some((name) => name.includes("\0")))
      throw new Refusal("not-found", "refusals.noRoute");
    const query = Object.fromEntries([...searchParams].filter(([, value]) => value));
    const context = { ...(await currentContext()), signal: request.signal };
    return attachment(await download(context, target, query));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.kind === "signed-out") {
      const Location = withQuery("/sign-in", { next: pathname + search });
      return new Response(null, { status: 303, headers: { Location } });
    }
    const { locale, translate } = await currentWording();
    const detail = translate(error.key, error.values);
    const { status } = refused(error, translate);
    if (!request.headers.get("accept")?.includes("text/html")) {
      const field = error.key.startsWith("refusals.input.") ? `${error.field}: ` : "";
      return new Response(`${field}${detail}\n`, { status });
    }
    const link = { href: "/", label: translate("frame.home") };
    const title = translate("frame.noDownload");
    return new Response(barePage({ title, detail, link }, locale, translate), {
      status,
      headers: { "Content-Type": "text/html; charset=utf-8" },
    });
  }
}
