import { z } from "zod";

// Otherwise zod tries `new Function`, which the page's Content-Security-Policy reports.
z.config({ jitless: true });
