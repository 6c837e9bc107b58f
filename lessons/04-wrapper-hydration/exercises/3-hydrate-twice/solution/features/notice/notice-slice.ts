import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { hydrated } from '../../store/hydrate'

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
  extraReducers: (builder) => {
    // A static page hydrates twice. The second payload is from the page's own store, with no notice.
    builder.addCase(hydrated, (state, { payload: { notice } }) =>
      notice && notice.text !== null ? notice : state,
    )
  },
  selectors: {
    selectNotice: (state) => state.text,
  },
})

export const { noticeLoaded } = noticeSlice.actions
export const { selectNotice } = noticeSlice.selectors
