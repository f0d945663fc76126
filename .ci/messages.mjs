// For each folder of reports: every message fits the schema, and Cucumber's formatter passes as many scenarios as junit.xml does.
import { EventEmitter } from 'node:events'
import { readFileSync, readdirSync } from 'node:fs'
import formatter from '@cucumber/junit-xml-formatter'
import Ajv from 'ajv/dist/2020.js'

const folder = 'node_modules/@cucumber/messages/schema'
const schemas = readdirSync(folder).map((name) => JSON.parse(readFileSync(`${folder}/${name}`, 'utf8')))
const fits = new Ajv({ schemas, strict: false }).getSchema('Envelope.json')

function passes(xml) {
  const count = (name) => Number(xml.match(new RegExp(` ${name}="(\\d+)"`))[1])
  return count('tests') - count('failures') - count('errors') - count('skipped')
}

function fail(message) {
  console.error(message)
  process.exit(1)
}

for (const reports of process.argv.slice(2)) {
  const events = new EventEmitter()
  let xml = ''
  formatter.formatter({ options: {}, on: events.on.bind(events), write: (text) => (xml += text) })
  const lines = readFileSync(`${reports}/messages.ndjson`, 'utf8').trimEnd().split('\n')
  for (const [index, line] of lines.entries()) {
    const message = JSON.parse(line)
    if (!fits(message)) {
      fail(`${reports}/messages.ndjson:${index + 1}: ${fits.errors[0].instancePath} ${fits.errors[0].message}`)
    }
    events.emit('message', message)
  }

  const [theirs, ours] = [passes(xml), passes(readFileSync(`${reports}/junit.xml`, 'utf8'))]
  if (theirs !== ours) {
    fail(`${reports}: Cucumber's formatter passes ${theirs} scenarios, and junit.xml ${ours}`)
  }
  console.log(`${reports}: ${lines.length} messages fit the schema, and both JUnit reports pass ${ours} scenarios`)
}
