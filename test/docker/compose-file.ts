import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));

export interface ComposeService {
  build?: { dockerfile: string; target: string };
  command?: string[];
  deploy?: { resources: { reservations: { devices: object[] } } };
  environment?: Record<string, string>;
  healthcheck: { test: string[] };
  ports?: string[];
  profiles?: string[];
  volumes: string[];
  depends_on?: Record<string, { condition: string }>;
}

export interface ComposeFile {
  services: Record<'redis' | 'api' | 'gpu-worker' | 'cpu-worker', ComposeService>;
}
