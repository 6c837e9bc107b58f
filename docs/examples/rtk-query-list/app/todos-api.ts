import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'

type Todo = { id: string; title: string; done: boolean }

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  tagTypes: ['Todos'],
  endpoints: (build) => ({
    getTodos: build.query<Todo[], void>({
      query: () => 'todos',
      providesTags: ['Todos'],
    }),
    addTodo: build.mutation<unknown, Todo>({
      query: (todo) => ({ url: 'todos', method: 'POST', body: todo }),
      invalidatesTags: ['Todos'],
      onQueryStarted(todo, { dispatch, queryFulfilled }) {
        // Names the cached answer by its endpoint and argument, and changes a draft of it.
        const patch = dispatch(
          api.util.updateQueryData('getTodos', undefined, (todos) => {
            if (!todos.some(({ id }) => id === todo.id)) todos.push(todo)
          }),
        )
        queryFulfilled.catch(patch.undo)
      },
    }),
    markTodo: build.mutation<unknown, { id: string; done: boolean }>({
      query: ({ id, done }) => ({ url: `todos/${id}`, method: 'PATCH', body: { done } }),
      invalidatesTags: ['Todos'],
    }),
    deleteTodo: build.mutation<unknown, string>({
      query: (id) => ({ url: `todos/${id}`, method: 'DELETE' }),
      invalidatesTags: ['Todos'],
    }),
  }),
})

export const { useGetTodosQuery, useAddTodoMutation, useMarkTodoMutation, useDeleteTodoMutation } =
  api
