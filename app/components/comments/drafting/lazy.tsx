"use client";

import dynamic from "next/dynamic";

// A page's own scripts go to every reader. These are fetched only where they are shown.
export const DraftsProvider = dynamic(() =>
  import("./in-place").then((parts) => parts.DraftsProvider),
);
export const DraftsAt = dynamic(() => import("./in-place").then((parts) => parts.DraftsAt));
export const ComposersAt = dynamic(() => import("./in-place").then((parts) => parts.ComposersAt));
export const RowsToComment = dynamic(() =>
  import("./in-place").then((parts) => parts.RowsToComment),
);
export const Bar = dynamic(() => import("./in-place").then((parts) => parts.Bar));
