import { Controller, Get, Header } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { prometheusContentType } from 'prom-client';
import { Allow } from '../auth/permissions';
import { Operation } from '../http/operation';
import { Metrics } from './metrics';

@ApiTags('Operations')
@Controller('metrics')
export class MetricsController {
  constructor(private readonly metrics: Metrics) {}

  @Get()
  @Allow('metrics:read')
  @Header('content-type', prometheusContentType)
  @Operation({ summary: 'Prometheus metrics', files: ['text/plain'] })
  read(): Promise<string> {
    return this.metrics.registry.metrics();
  }
}
