import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

/** `text` is null until it has been loaded. */
const initialState: { text: string | null } = { text: null }

export const noticeSlice = createSlice({
  name: 'notice',
  initialState,
  reducers: {
    noticeLoaded(state, action: PayloadAction<string>) {
      state.text = action.payload
    },
  },
  // TODO 2. Take the notice from the server's state.
  selectors: {
    selectNotice: (state) => state.text,
  },
})

export const { noticeLoaded } = noticeSlice.actions
export const { selectNotice } = noticeSlice.selectors
