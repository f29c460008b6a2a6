import { Injectable } from '@nestjs/common';
import { Problem } from '#libs/platform/http';
import type { OrderView } from './order-view.dto.js';
import { type OrderSearch, OrderViewsRepository, type Viewer } from './order-views.repository.js';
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

  list(viewer: Viewer, { as, role = as, ...filters }: OrdersQuery): Promise<OrderPage> {
    if (as && as !== role) throw Problem.invalid({ field: 'as', message: 'must be the same as role, or left out' });
    return this.search(viewer, { ...filters, ...(role && { [`${role}Id`]: viewer.id }) });
  }

  async search(viewer: Viewer, query: OrderSearch): Promise<OrderPage> {
    const { rows, nextCursor } = await this.orderViews.list(viewer, query);
    return { orders: rows, next_cursor: nextCursor };
  }
}
