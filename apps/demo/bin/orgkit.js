#!/usr/bin/env node
import { app } from '../dist/app.js';

await app.run();
