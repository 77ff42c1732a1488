package io.headroom.dashboard.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AttachmentTest {
  @Test
  void aNameCannotEndTheHeaderOrLeaveItsFolder() {
    assertThat(Attachment.disposition("../a\"; x=\r\nSet-Cookie: b.csv"))
        .isEqualTo(
            "attachment; filename=\"_._a_x_Set-Cookie_b.csv\"; filename*=UTF-8''_._a_x_Set-Cookie_b.csv");
  }

  @Test
  void lettersOfAnyScriptSurviveInTheEncodedName() {
    assertThat(Attachment.disposition("Øst.csv"))
        .isEqualTo("attachment; filename=\"_st.csv\"; filename*=UTF-8''%C3%98st.csv");
  }

  @Test
  void aLongNameKeepsItsExtension() {
    assertThat(Attachment.disposition("n".repeat(5000) + ".xlsx"))
        .hasSizeLessThan(300)
        .endsWith("n.xlsx");
  }
}
