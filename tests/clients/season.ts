// A season through the client that openapi-typescript generates. `.ci/clients` compiles it strictly and runs it.
// Frost on 10,000 euro pays the damage less 20 points, less 20%: 2,400 for a half, and 3,200 for 60%.
import createClient from "openapi-fetch";
import type { paths } from "./api.js";

declare const process: { env: Record<string, string> };
const client = createClient<paths>({ baseUrl: process.env.URL, headers: { Authorization: `Bearer ${process.env.KEY}` } });

async function ok<T>(call: Promise<{ data?: T; error?: unknown }>): Promise<T> {
  const { data, error } = await call;
  if (data === undefined) throw new Error(JSON.stringify(error));
  return data;
}

function expect(found: unknown, wanted: unknown): void {
  if (JSON.stringify(found) !== JSON.stringify(wanted)) throw new Error(`${JSON.stringify(found)} is not ${JSON.stringify(wanted)}`);
}

const number = "TS/1";
const path = { number };
const frost = (lost: number) => ({ id: "S1", avversita: "gelo_brina", data: "2017-04-19", danni: [{ partita: "1", quantita_persa: lost }] });
const perils = ["grandine", "vento_forte", "eccesso_pioggia", "gelo_brina", "alluvione", "siccita"] as const;
const certificato = {
  numero: number,
  campagna: 2017,
  regione: "veneto" as const,
  prodotto: "frumento_tenero" as const,
  data_notifica: "2017-03-01",
  avversita: [...perils],
  tassi: { grandine: 2.5, vento_forte: 0.5, eccesso_pioggia: 0.5, gelo_brina: 0.5, alluvione: 0.5, siccita: 0.5 },
  partite: [{ id: "1", quantita: 500, prezzo: "20.00" }],
};

async function settleAndPay(id: string): Promise<string> {
  const settled = await ok(client.POST("/api/v1/certificates/{number}/answers/{question}", { params: { path: { number, question: "liquidazione" } } }));
  const { balance } = await ok(client.GET("/api/v1/certificates/{number}/balance", { params: { path } }));
  await ok(client.POST("/api/v1/certificates/{number}/payments", { params: { path }, body: { id, amount: balance!, date: "2017-07-01" } }));
  return settled.decision.id!;
}

const start = (await ok(client.GET("/api/v1/changes", { params: { query: { limit: 200 } } }))).next_cursor;
const quote = await ok(client.POST("/api/v1/rulebooks/great-lakes-2016/assunzione", { body: { certificato } }));
expect(quote.result.premio, "500.00");
for (const _ of ["first", "retry"]) {
  const params = { query: { rulebook_id: "great-lakes-2016" }, header: { "Idempotency-Key": "issue TS/1" } };
  const issued = await ok(client.POST("/api/v1/certificates", { params, body: { certificato } }));
  expect(issued.facts.certificato, certificato);
}
await ok(client.POST("/api/v1/certificates/{number}/claims", { params: { path }, body: frost(50) }));
const deadlines = await ok(client.GET("/api/v1/deadlines", { params: { query: { certificate_number: number, due_from: "2017-01-01" } } }));
expect(deadlines.items[0].due, "2017-04-22");
await settleAndPay("P1");
await ok(client.PUT("/api/v1/certificates/{number}/claims/{claim_id}", { params: { path: { number, claim_id: "S1" }, query: { revision: 2 } }, body: frost(60) }));
const decision_id = await settleAndPay("P2");

const payments = await ok(client.GET("/api/v1/certificates/{number}/payments", { params: { path } }));
expect(payments.items.map((payment) => payment.amount), ["800.00", "2400.00"]);
const letter = await ok(client.GET("/api/v1/decisions/{decision_id}/letter", { params: { path: { decision_id } }, parseAs: "text" }));
expect(letter.slice(0, 4), "%PDF");
const feed = await ok(client.GET("/api/v1/changes", { params: { query: { cursor: start } } }));
expect(
  feed.items.map((change) => change.kind),
  ["decision", "certificate.issue", "certificate.add_claim", "decision", "payment", "certificate.amend_claim", "decision", "payment"],
);
console.log("The TypeScript client took a season from quote to final payment.");
