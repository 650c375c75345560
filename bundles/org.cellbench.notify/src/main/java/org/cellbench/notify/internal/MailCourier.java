package org.cellbench.notify.internal;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;

/** Sends what is waiting as one plain-text mail, so that a rack that faults all at once does not fill an inbox. */
final class MailCourier implements Courier {
    private static final int MOST_IN_A_MAIL = 100;

    enum Security {
        STARTTLS(587),
        TLS(465),
        NONE(25);

        private final int usualPort;

        Security(int usualPort) {
            this.usualPort = usualPort;
        }

        int usualPort() {
            return usualPort;
        }
    }

    record Server(String host, int port, Security security, Optional<SSLContext> trust) {}

    private final Server server;
    private final String user;
    private final String password;
    private final InternetAddress from;
    private final List<InternetAddress> to;

    MailCourier(Server server, String user, String password, InternetAddress from, List<InternetAddress> to) {
        this.server = server;
        this.user = user;
        this.password = password;
        this.from = from;
        this.to = to;
    }

    @Override
    public int capacity() {
        return MOST_IN_A_MAIL;
    }

    @Override
    public String deliver(List<Letter> letters) throws Undelivered {
        // Jakarta Mail looks for its parts through this loader.
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(MailCourier.class.getClassLoader());
        try {
            MimeMessage mail = compose(letters);
            if (user.isEmpty()) {
                Transport.send(mail);
            } else {
                Transport.send(mail, user, password);
            }
            return "";
        } catch (AuthenticationFailedException e) {
            throw new Undelivered(server.host() + " refused the login. Check the `user` and the `password`.", false);
        } catch (MessagingException e) {
            if (e instanceof SendFailedException partly
                    && partly.getValidSentAddresses() != null
                    && partly.getValidSentAddresses().length > 0) {
                return server.host() + " refused some of the addresses under `to`: " + cause(e);
            }
            throw new Undelivered(
                    server.host() + " did not take the mail. Check `server`, `port`, `security` and `trust`: "
                            + cause(e),
                    false);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private String cause(MessagingException failure) {
        String words = (failure.getMessage()
                        + (failure.getCause() == null
                                ? ""
                                : ": " + failure.getCause().getMessage()))
                .replaceAll("\\s+", " ")
                .strip();
        return password.isEmpty() ? words : words.replace(password, "***");
    }

    private MimeMessage compose(List<Letter> letters) throws MessagingException {
        MimeMessage mail = new MimeMessage(Session.getInstance(properties()));
        mail.setFrom(from);
        mail.setRecipients(Message.RecipientType.TO, to.toArray(InternetAddress[]::new));
        mail.setSubject(subject(letters), "UTF-8");
        mail.setHeader("Auto-Submitted", "auto-generated");
        mail.setText(letters.stream().map(MailCourier::paragraph).collect(Collectors.joining("\n")), "UTF-8");
        return mail;
    }

    private static String subject(List<Letter> letters) {
        Letter first = letters.stream().filter(Letter::isUrgent).findFirst().orElse(letters.get(0));
        return ("[" + first.bench() + "] " + first.kind()
                        + first.run()
                                .map(run -> " on " + first.channel() + ", run " + run)
                                .orElse("") + (letters.size() > 1 ? ", and " + (letters.size() - 1) + " more" : ""))
                .replaceAll("\\p{Cc}", " ");
    }

    private static String paragraph(Letter letter) {
        return letter.at().truncatedTo(ChronoUnit.SECONDS) + "  " + letter.kind()
                + letter.run()
                        .map(run -> " on " + letter.channel() + ", run " + run)
                        .orElse("")
                + (letter.cellId().isEmpty() ? "" : ", cell " + letter.cellId())
                + (letter.plan().isEmpty() ? "" : " (" + letter.plan() + ")") + "\n" + letter.message() + "\n";
    }

    private Properties properties() {
        Properties properties = new Properties();
        String smtp = "mail.smtp.";
        properties.setProperty(smtp + "host", server.host());
        properties.setProperty(smtp + "port", String.valueOf(server.port()));
        properties.setProperty(smtp + "auth", String.valueOf(!user.isEmpty()));
        // Required, not merely tried: a password must not go out in the clear because someone hid the offer.
        properties.setProperty(smtp + "starttls.enable", String.valueOf(server.security() == Security.STARTTLS));
        properties.setProperty(smtp + "starttls.required", String.valueOf(server.security() == Security.STARTTLS));
        properties.setProperty(smtp + "ssl.enable", String.valueOf(server.security() == Security.TLS));
        properties.setProperty(smtp + "ssl.checkserveridentity", "true");
        properties.setProperty(smtp + "socketFactory.fallback", "false");
        server.trust().ifPresent(trust -> properties.put(smtp + "ssl.socketFactory", trust.getSocketFactory()));
        properties.setProperty(smtp + "sendpartial", "true");
        List.of("connectiontimeout", "timeout", "writetimeout")
                .forEach(key -> properties.setProperty(smtp + key, String.valueOf(PATIENCE.toMillis())));
        // With these two, nothing looks up this computer's own name.
        properties.setProperty("mail.from", from.getAddress());
        properties.setProperty(
                smtp + "localhost",
                from.getAddress().substring(from.getAddress().lastIndexOf('@') + 1));
        return properties;
    }
}
