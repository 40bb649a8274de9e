import { createRequire } from "node:module";
import express from "express";

/** Express 4 has the same API, as far as these tests go. */
export const express4: typeof express = createRequire(import.meta.url)("express4");

export const expresses: readonly { name: string; express: typeof express }[] = [
  { name: "Express 4", express: express4 },
  { name: "Express 5", express },
];
