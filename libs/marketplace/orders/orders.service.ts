import { Injectable } from '@nestjs/common';
import { Problem } from '#libs/platform/http';
import type { OrderView } from './order-view.dto.js';
import { OrderViewsRepository, type Viewer } from './order-views.repository.js';
import type { OrdersQuery } from './order.dto.js';

export interface OrderPage {
  orders: OrderView[];
  next_cursor: string | null;
}

@Injectable()
export class OrdersService {
  constructor(private readonly orderViews: OrderViewsRepository) {}

  async get(viewer: Viewer, id: string): Promise<{ order: OrderView }> {
    const order = await this.orderViews.find(viewer, id);
    if (!order) throw Problem.notFound('order');
    return { order };
  }

  async list(viewer: Viewer, query: OrdersQuery): Promise<OrderPage> {
    const { rows, nextCursor } = await this.orderViews.list(viewer, query);
    return { orders: rows, next_cursor: nextCursor };
  }
}
